-- Each date of a series, with the open group that all its areas resolve and the date five years before it, if any.
with settings as (
    select * from {{ ref('stg_settings') }}
),

dates as (
    select
        series,
        reference_date,
        max(basis) as basis,
        cast(5 * (min(len(male)) - 1) as integer) as top_age
    from {{ ref('int_population_vectors') }}
    group by all
),

paired as (
    select
        dates.series,
        dates.reference_date,
        earlier.reference_date as paired_date,
        least(dates.top_age, earlier.top_age) as pair_top_age
    from dates
    cross join settings
    inner join dates as earlier
        on
            dates.series = earlier.series
            and {{ is_near('earlier.reference_date', years_after('dates.reference_date', -5)) }}
    qualify
        row_number() over (
            partition by dates.series, dates.reference_date
            order by abs(earlier.reference_date - {{ years_after('dates.reference_date', -5) }}), earlier.reference_date
        ) = 1
)

select
    *,
    bool_or(basis = 'projected') over whole_series as is_official,
    coalesce(
        max(if(basis = 'observed', reference_date, null)) over whole_series, min(reference_date) over whole_series
    ) as base_date
from dates
left join paired using (series, reference_date)
window whole_series as (partition by series)
