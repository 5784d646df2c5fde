with vectors as (
    select
        population.*,
        areas.level
    from {{ ref('int_population_vectors') }} as population
    inner join {{ ref('int_areas') }} as areas using (area_code)
    -- One area's rows lie together, so a query for it skips the rest of the table.
    order by area_code, population.series, population.reference_date
),

cells as (
    {{ unnest_cells(
        'vectors', 'series, basis, area_code, level, reference_date, is_summed', 'male', 'female', 'population'
    ) }}
)

select
    series,
    basis,
    area_code,
    level,
    reference_date,
    sex,
    age_from,
    age_to,
    population,
    is_summed
from cells
