-- The projection's cells add up to its summary, and it starts from the population of the base date.
with cells as (
    select sum(population) as people from {{ ref('fct_population_projection') }}
),

summary as (
    select sum(population) as people from {{ ref('fct_projection_summary') }}
)

select 'all rows' as area_code
from cells, summary
where not abs(coalesce(cells.people, 0) - coalesce(summary.people, 0)) <= 1e-9 * coalesce(summary.people, 0)
union all
select area_code
from {{ ref('fct_projection_summary') }}
left join {{ ref('int_population_vectors') }} using (series, area_code, reference_date)
where horizon_years = 0 and not coalesce(abs(population - {{ people_from(0) }}) <= 1e-9 * population, false)
