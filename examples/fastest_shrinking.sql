-- Which municipalities lose the largest share of their people in 30 years?
select
    area_code,
    area_name,
    round(population_base)::bigint as people,
    round(population_in_30y)::bigint as in_30_years,
    round(100 * change_in_30y / population_base, 1) as change_pct
from marts.wide_municipalities
where population_base > 0
order by change_in_30y / population_base, area_code
limit 10
