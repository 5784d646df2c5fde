-- What the projection of deaths left out or had to assume.

with death_areas as (
    select * from {{ ref('int_death_areas') }}
    where step > 0
),

rates as (
    select * from {{ ref('int_death_schedules') }}
),

oldest_population as (
    select * from {{ ref('int_oldest_population') }}
),

trends as (
    select * from {{ ref('fct_death_trends') }}
),

open_trends as (
    select * from trends
    where method = 'open_85'
),

series_facts as (
    select
        series,
        count(distinct area_code) filter (where step > 0 and not is_adjusted_to_nation) as unadjusted,
        count(*) filter (where origin = 'estimated') as estimated,
        count(*) filter (where step = 1) - count(*) filter (where step = 0) as without_past,
        count(*) filter (where registered_cover_pct < 100 - 1e-9) as filled_in
    from open_trends
    group by series
),

notes as (
    select
        series,
        unnest([
            'deaths_not_adjusted', 'deaths_last_period_estimated', 'deaths_without_index', 'deaths_period_filled_in'
        ]) as kind,
        unnest([unadjusted, estimated, without_past, filled_in]) as affected,
        unnest([
            'Deaths are not adjusted to national deaths (areas: {}). That takes an official projection with the '
            || 'nation''s own rows, which the areas add up to.',
            'The last observed period is estimated from survival ratios where no registered deaths cover it '
            || '(areas: {}).',
            'The index of deaths is null where there is no observed period (areas: {}). Add deaths for the five '
            || 'years before the base date.',
            'Where registered deaths cover only part of a period, the rest is filled in at the same pace (rows: {}).'
        ]) as wording
    from series_facts
)

select
    'info' as severity,
    kind,
    series,
    cast(null as varchar) as area_code,
    format(wording, affected) as message
from notes
where affected > 0

union all

select
    'warning' as severity,
    'deaths_without_survival' as kind,
    series,
    area_code,
    format('No deaths are projected where the area or a part of it lacks survival ratios (periods: {}).', count(*))
        as message
from death_areas
anti join open_trends using (series, area_code, step)
group by series, area_code

union all

select distinct
    'info' as severity,
    'deaths_not_split' as kind,
    series,
    null as area_code,
    'Method split_100 is left out, because it needs life tables for the oldest ages. Add mortality.' as message
from open_trends
anti join oldest_population using (series)

union all

select
    'warning' as severity,
    'deaths_without_birth_ratio' as kind,
    series,
    null as area_code,
    format(
        'Survival from birth to ages 0-4 is unknown and taken as 1, so deaths under 5 are too low (areas: {}). '
        || 'Add mortality, or survival ratios with age_at_end 0.',
        count(distinct area_code)
    ) as message
from rates
where lacks_birth_ratio
group by series

union all

select distinct
    'warning' as severity,
    'deaths_survival_near_zero' as kind,
    series,
    area_code,
    'A survival ratio below {{ lowest_survival() }} counts as that in the death rates, to keep them finite.' as message
from rates
where has_floored_ratio
