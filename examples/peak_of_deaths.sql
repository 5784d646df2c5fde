-- When do deaths peak in each municipality of a prefecture, and at how many a year?
select
    area_code,
    area_name,
    year(period_start) as from_year,
    year(period_end) as to_year,
    round(deaths_per_year)::bigint as deaths_a_year
from marts.fct_death_trends
inner join marts.dim_areas using (area_code)
where series = 'simulated_census' and method = 'split_100' and parent_code = '92000' and is_peak
order by period_start, area_code
