with settings as (
    select * exclude (base_date) from {{ ref('stg_settings') }}
),

dates as (
    select
        *,
        cast(round((max(reference_date) over (partition by series) - reference_date) / 365.25) as integer) as years_back
    from {{ ref('int_yearly_dates') }}
),

origins as (
    select
        dates.series,
        dates.reference_date as base_date,
        dates.dates_back > 0 as is_backtest,
        dates.years_back,
        dates.areas,
        dates.top_age,
        dates.is_graduated,
        dates.pair_years,
        min(pairs.pair_top_age) as pairs_top_age,
        min(pairs.reference_date) filter (where pairs.paired_date is not null) as first_pair_end
    from dates
    cross join settings
    inner join dates as pairs
        on dates.series = pairs.series and pairs.dates_back - dates.dates_back between 0 and settings.ratio_pairs - 1
    where dates.dates_back = 0 or (settings.backtests and dates.years_back between 1 and settings.yearly_years)
    group by all
),

runs as (
    select
        origins.*,
        method,
        five_years.method is not null as has_five_years,
        -- Dates five years apart say no more of one year's change than the five-year ratios do.
        coalesce(pair_years < {{ step_years() }} - 0.5 or (pair_years > 0 and not has_five_years), false)
            as has_own_ratios
    from origins
    cross join (values ('recommended'), ('ccr'), ('parent_ccr')) as known (method)
    cross join settings
    left join {{ ref('int_projection_runs') }} as five_years using (series, base_date, method)
    where coalesce(list_contains(settings.methods, method), method != 'parent_ccr')
        and (has_own_ratios or has_five_years)
),

chosen as (
    select
        *,
        -- A backtest from further back is only run where it can be scaled as the real run is.
        years_back in (0, {{ step_years() }})
        or (years_back % {{ step_years() }} = 0 and has_five_years) as is_fifth_year,
        has_five_years and (method = 'recommended' or not has_own_ratios) as is_scaled,
        if(is_backtest, years_back, settings.yearly_years) as years
    from runs
    cross join settings
    qualify
        is_fifth_year
        or areas < settings.yearly_few_areas
        or not bool_or(is_backtest and is_fifth_year) over (partition by series, method)
)

select
    series,
    base_date,
    method,
    is_backtest,
    not is_backtest and (
        method = 'recommended' or (method = 'ccr' and not bool_or(method = 'recommended') over (partition by series))
        or count(distinct method) over (partition by series) = 1
    ) as is_headline,
    if(has_own_ratios, pairs_top_age, top_age) as top_age,
    years,
    -- A year can only be scaled once the five-year date after it is reached.
    cast(if(is_scaled and not is_backtest, ceil(years / {{ step_years() }}) * {{ step_years() }}, years) as integer)
        as steps,
    areas < yearly_few_areas as has_few_areas,
    first_pair_end,
    has_own_ratios,
    is_scaled
from chosen
