-- The headline method's backtests of each band and horizon, taken together.
with pooled as (
    select
        series,
        level,
        size_class,
        band,
        horizon_years,
        max(areas) as areas,
        weighted_avg(weighted_error_pct, people_counted) as weighted_error_pct
    from marts.fct_age_band_accuracy
    semi join page_bands using (series, method)
    where horizon_years in (1, 2, 3, 4, 5, 10, 15) and people_counted > 0
    group by all
)

select
    series,
    level,
    size_class,
    max(areas) as areas,
    list(band order by band, horizon_years) as bands,
    list(horizon_years order by band, horizon_years) as horizons,
    list(round(weighted_error_pct, 1) order by band, horizon_years) as errors
from pooled
group by all
order by all
