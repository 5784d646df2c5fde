-- The pairs of dates behind a projection from any observed date: those ending on it, and one and two years before it.
-- Where none does, the latest earlier pair serves.
with settings as (
    select * from {{ ref('stg_settings') }}
),

dates as (
    select * from {{ ref('int_series_dates') }}
    where not is_official
),

candidates as (
    select
        dates.series,
        dates.reference_date as base_date,
        pairs.paired_date as period_start,
        pairs.reference_date as period_end,
        pairs.pair_top_age as top_age,
        round((dates.reference_date - pairs.reference_date) / 365.25) as years_before,
        {{ years_after('dates.reference_date', '-years_before') }} as wanted_end,
        years_before < settings.ratio_pairs and {{ is_near('period_end', 'wanted_end') }} as is_recent
    from dates
    inner join dates as pairs on dates.series = pairs.series and dates.reference_date >= pairs.reference_date
    cross join settings
    where pairs.paired_date is not null
)

select
    series,
    base_date,
    period_start,
    period_end,
    top_age,
    is_recent
from candidates
window one_base as (partition by series, base_date)
qualify
    if(
        bool_or(is_recent) over one_base,
        is_recent and row_number() over (
            partition by series, base_date, years_before order by abs(period_end - wanted_end), period_end
        ) = 1,
        period_end = max(period_end) over one_base
    )
