-- The half-width of each run's 80% interval, in logarithms, by size class and step: the 80th percentile of the absolute
-- log errors of the latest backtests whose outcome was known on the run's base date.
with settings as (
    select * exclude (base_date, steps) from {{ ref('stg_settings') }}
),

runs as (
    select * from {{ ref('int_projection_runs') }}
),

errors as (
    select * from {{ ref('int_backtest_errors') }}
    where not is_disrupted and population > 0
),

known_backtests as (
    select
        series,
        method,
        runs.base_date,
        backtests.step,
        backtests.base_date as backtest_date
    from runs
    inner join (select distinct series, method, base_date, step, reference_date from errors) as backtests
        using (series, method)
    cross join settings
    where backtests.reference_date <= runs.base_date
    qualify
        row_number() over (partition by series, method, runs.base_date, backtests.step order by backtest_date desc)
        <= settings.interval_origins
),

fitted as (
    select
        series,
        method,
        known_backtests.base_date,
        step,
        errors.size_class,
        quantile_cont(abs(ln(errors.observed_population / errors.population)), 0.8) as half_width
    from known_backtests
    inner join errors using (series, method, step)
    where errors.base_date = known_backtests.backtest_date
    group by all
    having count(*) >= (select interval_min_errors from settings)
),

wanted as (
    select
        runs.series,
        runs.method,
        runs.base_date,
        classes.size_class,
        if(runs.method = 'recommended', classes.recommended_half_width, classes.other_half_width) as default_width,
        unnest(generate_series(0, runs.steps)) as step
    from runs
    cross join {{ ref('size_classes') }} as classes
),

-- A step without enough errors widens the last one that had them, or else the default for five years.
widths as (
    select
        series,
        method,
        base_date,
        size_class,
        wanted.step,
        coalesce(fitted.half_width, wanted.default_width)
        * pow(wanted.step / coalesce(fitted.step, 1), settings.interval_growth) as half_width,
        case
            when wanted.step = 0 then 'observed'
            when fitted.step = wanted.step then 'backtests'
            when fitted.step < wanted.step then 'extrapolated'
            else 'default_table'
        end as interval_source
    from wanted
    asof left join fitted using (series, method, base_date, size_class, step)
    cross join settings
)

-- No interval is narrower than that of an earlier date.
select
    * replace (
        max(if(step = 0, 0, half_width)) over (partition by series, method, base_date, size_class order by step)
            as half_width
    )
from widths
