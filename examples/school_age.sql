-- How many children aged 5-14 will each district of a city have?
select
    area_code,
    area_name,
    round(sum(population) filter (where reference_date = base_date))::bigint as children,
    round(sum(population) filter (where year(reference_date) = year(base_date) + 10))::bigint as in_10_years,
    round(sum(population) filter (where year(reference_date) = year(base_date) + 20))::bigint as in_20_years
from marts.fct_population_projection
inner join marts.dim_areas using (area_code)
inner join marts.dim_series using (series)
where
    series = 'simulated_census' and method = headline_method and scenario = 'baseline'
    and parent_code = '92201' and age_from in (5, 10)
group by area_code, area_name
order by area_code
