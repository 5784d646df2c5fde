{{ config(materialized='view') }}

select
    origins.series,
    origins.base_date,
    population.area_code,
    {{ fold_ages('population.male', 'origins.top_age') }} as male,
    {{ fold_ages('population.female', 'origins.top_age') }} as female,
    list_sum(population.male) + list_sum(population.female) as total
from {{ ref('int_projection_origins') }} as origins
inner join {{ ref('int_population_vectors') }} as population
    on origins.series = population.series and origins.base_date = population.reference_date
