select
    series,
    method,
    measure,
    base_date,
    horizon_years,
    level,
    {{ accuracy_figures('value', 'observed_value', 'is_covered') }},
    median(abs(constant_rate_error_pct)) as constant_rate_medape_pct,
    avg(abs(constant_rate_error_pct)) as constant_rate_mape_pct
from {{ ref('fct_demand_errors') }}
where not is_disrupted and observed_value > 0
group by all
order by all
