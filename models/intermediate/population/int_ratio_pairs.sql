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
),

within_series as (
    select
        series,
        base_date,
        series as pair_series,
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
),

without_pairs as (
    select * from dates
    anti join within_series on dates.series = within_series.series and dates.reference_date = within_series.base_date
)

select * from within_series
union all
select
    dates.series,
    dates.reference_date,
    pairs.pair_series,
    pairs.period_start,
    pairs.period_end,
    pairs.top_age,
    pairs.is_recent and {{ is_near('pairs.base_date', 'dates.reference_date') }} as is_recent
from without_pairs as dates
cross join settings
inner join within_series as pairs on dates.continues = pairs.series and dates.reference_date >= pairs.base_date
qualify pairs.base_date = max(pairs.base_date) over (partition by dates.series, dates.reference_date)
