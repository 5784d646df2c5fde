-- How many areas have fewer deaths than in the period before, and how many lose people (Suga and others 2020, table 9).
-- A fall of less than a billionth is floating-point noise, and no fall.

with trends as (
    select * from {{ ref('fct_death_trends') }}
)

select
    series,
    method,
    area_group,
    period_start,
    max(period_end) as period_end,
    count(*)::integer as areas,
    count(growth_pct)::integer as areas_with_growth,
    if(areas_with_growth > 0, count(*) filter (where growth_pct < -1e-7), null)::integer as areas_deaths_falling,
    100 * areas_deaths_falling / nullif(areas_with_growth, 0) as deaths_falling_pct,
    count(population_start + population_end)::integer as areas_with_population,
    if(
        areas_with_population > 0, count(*) filter (where population_end < population_start * (1 - 1e-9)), null
    )::integer as areas_population_falling,
    100 * areas_population_falling / nullif(areas_with_population, 0) as population_falling_pct
from trends
group by series, method, area_group, period_start
order by series, method, area_group, period_start
