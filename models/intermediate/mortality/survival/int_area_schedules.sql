-- Each area takes the survival of the nearest area at or above it that has its own, else the model life table's.
with schedules as (
    select distinct
        series,
        base_date,
        schedule_code as area_code
    from {{ ref('int_survival_schedules') }}
),

areas as (
    select distinct
        series,
        area_code
    from {{ ref('int_population_vectors') }}
),

nearest as (
    {{ nearest_ancestor('schedules', keys=['series', 'base_date']) }}
)

select
    series,
    base_date,
    area_code,
    coalesce(nearest.ancestor_code, '') as schedule_code
from (
    select * exclude (area_code) from schedules
    where area_code = ''
) as origins
inner join areas using (series)
left join nearest using (series, base_date, area_code)
