with base_dates as (
    select
        series,
        base_date
    from {{ ref('int_projection_origins') }}
    union distinct
    select
        series,
        base_date
    from {{ ref('int_series') }}
    where not is_official
)

select
    series,
    base_date,
    area_code,
    {{ people_from(0) }} as total
from (select * rename (reference_date as base_date) from {{ ref('int_population_vectors') }}) as people
semi join base_dates using (series, base_date)
