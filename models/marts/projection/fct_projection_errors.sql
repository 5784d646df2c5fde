select
    series,
    method,
    base_date,
    horizon_years,
    errors.reference_date,
    area_code,
    errors.level,
    size_class,
    errors.base_population,
    errors.population,
    errors.observed_population,
    {{ error_pct('errors.population', 'errors.observed_population') }} as error_pct,
    100 * errors.cells_off / nullif(errors.observed_population, 0) as age_sex_error_pct,
    {{ interval_columns() }},
    errors.observed_population between lower_80 and upper_80 as is_covered,
    errors.is_disrupted
from {{ ref('int_backtest_errors') }} as errors
inner join {{ ref('int_interval_widths') }} using (series, base_date, method, size_class, is_district, horizon_years)
order by area_code, series, method, base_date, horizon_years
