select
    series,
    evidence.kind,
    evidence.source,
    year(evidence.first_date) as first_year,
    year(evidence.last_date) as last_year
from marts.fct_projection_evidence as evidence
inner join marts.dim_series using (series)
where evidence.method = dim_series.headline_method and not evidence.is_backtest
order by all
