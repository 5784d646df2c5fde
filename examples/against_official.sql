-- How does one town's projection differ from the official one?
select
    official_series,
    year(reference_date) as year,
    round(population)::bigint as ours,
    round(official_population)::bigint as official,
    round(gap_pct, 1) as difference_pct
from marts.fct_projection_comparison
inner join marts.dim_series using (series)
where
    series = 'simulated_census' and area_code = '92201'
    and method = headline_method and scenario = 'baseline' and age_group = 'total'
order by official_series, reference_date
