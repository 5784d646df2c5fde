with errors as (
    select * from {{ ref('fct_projection_errors') }}
    where not is_disrupted
)

select
    series,
    method,
    base_date,
    horizon_years,
    level,
    coalesce(size_class, 'all') as size_class,
    count(*) as areas,
    median(abs(error_pct)) as medape_pct,
    avg(abs(error_pct)) as mape_pct,
    avg(error_pct) as bias_pct,
    median(age_sex_error_pct) as age_sex_median_pct,
    avg(age_sex_error_pct) as age_sex_mean_pct,
    100 * avg(cast(is_covered as double)) as coverage_pct
from errors
group by series, method, base_date, horizon_years, level, rollup (errors.size_class)
order by series, method, base_date, horizon_years, level, min(base_population), areas
