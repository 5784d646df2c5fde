-- How far has the headline method missed after ten years, for municipalities of each size?
select
    size_class,
    accuracy.areas,
    round(medape_pct, 1) as median_error_pct,
    round(coverage_pct) as within_interval_pct
from marts.fct_projection_accuracy as accuracy
inner join marts.dim_series using (series)
where series = 'simulated_census' and method = headline_method and level = 'municipality' and horizon_years = 10
qualify accuracy.base_date = max(accuracy.base_date) over ()
order by medape_pct
