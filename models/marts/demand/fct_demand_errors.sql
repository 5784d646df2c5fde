select
    series,
    method,
    measure,
    base_date,
    horizon_years,
    errors.reference_date,
    errors.area_code,
    errors.level,
    size_class,
    errors.projected as value,
    errors.observed as observed_value,
    {{ error_pct('errors.projected', 'errors.observed') }} as error_pct,
    {{ error_pct('errors.at_constant_rate', 'errors.observed') }} as constant_rate_error_pct,
    {{ interval_columns('errors.projected') }},
    errors.observed between lower_80 and upper_80 as is_covered,
    errors.is_disrupted
from {{ ref('int_demand_errors') }} as errors
inner join {{ ref('int_demand_widths') }}
    using (series, base_date, method, measure, size_class, is_district, horizon_years)
order by errors.area_code, series, measure, method, base_date, horizon_years
