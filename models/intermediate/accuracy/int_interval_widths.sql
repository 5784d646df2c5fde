-- The half-width of each run's 80% interval, in logarithms, by size class and step, from the backtests whose outcome
-- was known on the run's base date. It is the 80th percentile of the latest absolute log errors after one step, times
-- the factor by which errors grew from one step to this one in the latest backtests that reach so far.
with settings as (
    select interval_min_errors from {{ ref('stg_settings') }}
),

runs as (
    select * from {{ ref('int_projection_runs') }}
),

errors as (
    select
        * rename (base_date as backtest_date),
        abs(ln(observed_population / population)) as log_error,
        first(log_error) over (partition by series, method, base_date, area_code order by step) as first_error
    from {{ ref('int_backtest_errors') }}
    where not is_disrupted and population > 0
),

error_counts as (
    select
        series,
        method,
        size_class,
        step,
        backtest_date,
        reference_date,
        count(*) as areas
    from errors
    group by all
),

-- The latest backtest, and earlier ones for as long as the errors are too few.
known_backtests as (
    select
        error_counts.*,
        runs.base_date
    from runs
    inner join error_counts using (series, method)
    cross join settings
    where error_counts.reference_date <= runs.base_date
    qualify
        sum(areas) over (partition by series, method, runs.base_date, size_class, step order by backtest_date desc)
        - areas < settings.interval_min_errors
),

percentiles as (
    select
        series,
        method,
        known_backtests.base_date,
        size_class,
        step,
        quantile_cont(errors.log_error, 0.8) as after_this_step,
        quantile_cont(errors.first_error, 0.8) as after_one_step
    from known_backtests
    inner join errors using (series, method, size_class, step, backtest_date)
    group by all
    having count(*) >= (select interval_min_errors from settings)
),

fitted as (
    select
        percentiles.* exclude (after_this_step, after_one_step),
        -- A wrong rate does its harm again in every step. An old backtest with a bad first step would hide that.
        first(after_one_step) over by_step
        * greatest(after_this_step / nullif(after_one_step, 0), pow(step, least(classes.growth, 1))) as half_width
    from percentiles
    inner join {{ ref('size_classes') }} as classes using (size_class)
    window by_step as (partition by series, method, base_date, size_class order by step)
),

wanted as (
    select
        runs.series,
        runs.method,
        runs.base_date,
        classes.size_class,
        classes.growth,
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
        * pow(wanted.step / coalesce(fitted.step, 1), wanted.growth) as half_width,
        case
            when wanted.step = 0 then 'observed'
            when fitted.step = wanted.step then 'backtests'
            when fitted.step < wanted.step then 'extrapolated'
            else 'default_table'
        end as interval_source
    from wanted
    asof left join fitted using (series, method, base_date, size_class, step)
)

-- No interval is narrower than that of an earlier date.
select
    * replace (
        max(if(step = 0, 0, half_width)) over (partition by series, method, base_date, size_class order by step)
            as half_width
    )
from widths
