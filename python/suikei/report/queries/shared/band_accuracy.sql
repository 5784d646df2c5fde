-- The headline method's latest backtest of each band and horizon.
with latest as (
    select * from marts.fct_age_band_accuracy
    semi join page_bands using (series, method)
    where horizon_years in (1, 2, 3, 4, 5, 10, 15) and weighted_error_pct is not null
    qualify base_date = max(base_date) over (partition by series, level, size_class, band, horizon_years)
)

select
    series,
    level,
    size_class,
    max(areas) as areas,
    list(band order by band, horizon_years) as bands,
    list(horizon_years order by band, horizon_years) as horizons,
    list(round(weighted_error_pct, 1) order by band, horizon_years) as errors
from latest
group by all
order by all
