-- Suga and others (2020), table 9: how many areas have fewer deaths than in the period before, or lose people.

select
    series,
    area_group,
    period_start,
    areas_with_growth,
    areas_deaths_falling,
    deaths_falling_pct,
    areas_with_population,
    areas_population_falling,
    population_falling_pct
from {{ ref('fct_death_declines') }}
where method = 'open_85' and area_group in ('prefecture', 'municipality_or_ward')
order by series asc, area_group desc, period_start asc
