with changes as not materialized (
    select * from {{ ref('int_elderly_periods') }}
    left join {{ ref('int_elderly_factors') }} using (series, area_code, period_start)
),

gaps as (
    select
        series,
        area_code,
        population_start = 0 as is_empty,
        if(
            count(*) = 1,
            format('on {}', min(period_start)),
            format('at the start of {} periods, first on {}', count(*), min(period_start))
        ) as dates
    from changes
    where population_start = 0 or (migration is not null and migration_rate is null)
    group by all
),

reference_regions as (
    select
        series,
        reference_area_code as area_code,
        bool_or(level = 'nation') as is_nation,
        count(distinct area_code) filter (where level = 'prefecture') as prefectures
    from {{ ref('int_elderly_periods') }}
    group by all
    having bool_or(area_code != reference_area_code)
)

{{ finding('info', 'elderly_change_empty_area', "The area has no people {dates}, so the factors of the change in its
    elderly population are null.", 'series', 'area_code') }}
from gaps
where is_empty
union all
{{ finding('info', 'elderly_change_empty_cohort', "An elderly cohort has no people {dates}, so the structure and rate
    parts of migration are null.", 'series', 'area_code') }}
from gaps
where not is_empty
union all
{{ finding('info', 'elderly_change_without_survival', "Death structure, death survival and migration are null in
    fct_elderly_change where there are no survival ratios (rows: {count(*)}). Add mortality or survival ratios to get
    them.", 'series') }}
from changes
where population_start > 0 and migration is null
group by series
union all
{{ finding('info', 'elderly_change_reference', "The national factors of elderly change rest on {max(prefectures)} of 47
    prefectures.", 'series', 'if(count(*) = 1, min(area_code), null)') }}
from reference_regions
semi join {{ ref('int_summed_vectors') }} using (series, area_code)
where is_nation and prefectures < 47
group by series
union all
{{ finding('info', 'elderly_change_reference', "{if(count(*) = 1, 'The area stands', count(*) || ' areas stand')} in for
    the nation in the factors of elderly change{if(count(*) = 1, '', ', each for its parts')}.",
    'series', 'if(count(*) = 1, min(area_code), null)') }}
from reference_regions
where not is_nation
group by series
union all
{{ finding('warning', 'elderly_change_disaster', "{series}: a disaster struck {area_code} in the periods starting
    {string_agg(period_start, ', ' order by period_start)}. The life table is a larger area's, so the dead are booked as
    migrants: do not read death survival or migration in fct_elderly_change for them.", 'series', 'area_code') }}
from {{ ref('int_elderly_warnings') }}
where warning = 'local_disaster'
group by series, area_code
union all
{{ finding('warning', 'elderly_change_ages_too_coarse', "The change in the elderly population is left out where the open
    age group starts below {any_value(elderly_age)} (periods: {count(*)}).", 'series') }}
from {{ ref('int_periods') }}
cross join {{ ref('stg_settings') }}
where top_age < elderly_age
group by series
