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
    {{ accuracy_figures('population', 'observed_population', 'is_covered') }},
    median(age_sex_error_pct) as age_sex_median_pct,
    avg(age_sex_error_pct) as age_sex_mean_pct
from errors
group by series, method, base_date, horizon_years, level, rollup (errors.size_class)
order by series, method, base_date, horizon_years, level, min(base_population), areas
