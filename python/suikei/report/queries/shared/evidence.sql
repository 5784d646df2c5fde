select
    series,
    kind,
    source,
    year(first_date) as first_year,
    year(last_date) as last_year
from marts.fct_projection_evidence
inner join marts.dim_series using (series)
where method = headline_method and not is_backtest
order by series, kind, first_date
