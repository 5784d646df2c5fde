-- The headline method's latest backtest of five years.
select
    series,
    measure,
    level,
    year(accuracy.base_date) as base_year,
    accuracy.areas,
    round(medape_pct, 1) as medape_pct
from marts.fct_demand_accuracy as accuracy
inner join marts.dim_series using (series)
where method = headline_method and horizon_years = 5
qualify accuracy.base_date = max(accuracy.base_date) over (partition by series, measure, level)
order by all
