-- What the decomposition of the change in the elderly population left null or had to assume.

with settings as (
    select * from {{ ref('stg_settings') }}
),

periods as (
    select * from {{ ref('int_periods') }}
),

changes as (
    select
        *,
        area_code != reference_area_code as has_reference
    from {{ ref('fct_elderly_change') }}
),

summed_areas as (
    select distinct
        series,
        area_code
    from {{ ref('int_summed_vectors') }}
),

gaps as (
    select
        series,
        area_code,
        if(population_start = 0, 'elderly_change_empty_area', 'elderly_change_empty_cohort') as kind,
        if(
            count(*) = 1,
            format('on {}', min(period_start)),
            format('at the start of {} periods, first on {}', count(*), min(period_start))
        ) as dates
    from changes
    where population_start = 0 or (migration_pct is not null and migration_rate_pct is null)
    group by all
),

reference_regions as (
    select
        series,
        reference_area_code as area_code,
        bool_or(level = 'nation') as is_nation,
        count(distinct area_code) filter (where level = 'prefecture') as prefectures
    from changes
    group by all
    having count(*) filter (where has_reference) > 0
)

select
    'info' as severity,
    kind,
    series,
    area_code,
    if(
        kind = 'elderly_change_empty_area',
        format('The area has no people {}, so the factors of the change in its elderly population are null.', dates),
        format('An elderly cohort has no people {}, so the structure and rate parts of migration are null.', dates)
    ) as message
from gaps

union all

select
    'info' as severity,
    'elderly_change_without_survival' as kind,
    series,
    null as area_code,
    format(
        'Death structure, death survival and migration are null in fct_elderly_change where there are no survival '
        || 'ratios (rows: {}). Add mortality or survival ratios to get them.',
        count(*)
    ) as message
from changes
where population_start > 0 and migration_pct is null
group by series

union all

select
    'info' as severity,
    'elderly_change_reference' as kind,
    series,
    if(count(*) = 1, min(area_code), null) as area_code,
    case
        when is_nation
            then format('The national factors of elderly change rest on {} of 47 prefectures.', max(prefectures))
        when count(*) = 1 then 'The area stands in for the nation in the factors of elderly change.'
        else format('{} areas stand in for the nation in the factors of elderly change, each for its parts.', count(*))
    end as message
from reference_regions
where not is_nation or (prefectures < 47 and (series, area_code) in (select (series, area_code) from summed_areas))
group by series, is_nation

union all

select
    'warning' as severity,
    'elderly_change_ages_too_coarse' as kind,
    series,
    null as area_code,
    format(
        'The change in the elderly population is left out where the open age group starts below {} (periods: {}).',
        any_value(elderly_age), count(*)
    ) as message
from periods
cross join settings
where top_age < elderly_age
group by series
