-- Each series in one line: what was given, then our baseline projection by the series' headline method.
{{ config(materialized='view') }}

with headline_runs as (
    select * from {{ ref('int_projection_runs') }}
    where is_headline
)

select
    series,
    basis,
    cast(null as varchar) as projection_method,
    area_code,
    level,
    reference_date,
    sex,
    age_from,
    age_to,
    population
from {{ ref('fct_population') }}
union all
select
    series,
    'projected' as basis,
    method as projection_method,
    projection.area_code,
    projection.level,
    projection.reference_date,
    projection.sex,
    projection.age_from,
    projection.age_to,
    projection.population
from {{ ref('fct_population_projection') }} as projection
inner join headline_runs using (series, method)
where projection.scenario = 'baseline' and projection.reference_date > headline_runs.base_date
