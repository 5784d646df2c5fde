-- A plain method's projection is only followed where there are survival ratios. Without them it has no deaths, and
-- little to decompose.
{{ config(materialized='view') }}

with followed_runs as (
    select
        series,
        base_date,
        method
    from {{ ref('int_projection_runs') }}
    where is_headline
        and (method = 'recommended' or series in (
            select series from {{ ref('int_survival_schedules') }}
            where not is_standard
        ))
)

select
    series,
    cast(null as varchar) as projection_method,
    area_code,
    reference_date,
    male,
    female
from {{ ref('int_population_vectors') }}
union all
select
    series,
    method as projection_method,
    projected.area_code,
    projected.reference_date,
    projected.male,
    projected.female
from {{ ref('int_published_vectors') }} as projected
inner join followed_runs using (series, base_date, method)
where projected.scenario = 'baseline' and projected.step > 0
