-- The headline method's latest backtest at each horizon.
select
    series,
    level,
    size_class,
    horizon_years,
    year(accuracy.base_date) as base_year,
    accuracy.areas,
    round(medape_pct, 1) as medape_pct,
    round(bias_pct, 1) as bias_pct,
    whole(coverage_pct) as coverage_pct
from marts.fct_projection_accuracy as accuracy
inner join marts.dim_series using (series)
where method = headline_method and medape_pct is not null
qualify accuracy.base_date = max(accuracy.base_date) over (partition by series, level, size_class, horizon_years)
order by all
