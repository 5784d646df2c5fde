select
    series,
    method,
    base_date,
    measure,
    area_code,
    horizon_years,
    backtests.reference_date,
    backtests.level,
    backtests.size_class,
    backtests.is_district,
    backtests.is_disrupted,
    demand.value as projected,
    counts.count as observed,
    -- The plain alternative: as much per person as on the base date.
    levels.base_count * demand.population / nullif(backtests.base_population, 0) as at_constant_rate
from {{ ref('int_backtest_errors') }} as backtests
inner join {{ ref('int_demand_counts') }} as counts using (series, area_code, reference_date)
inner join {{ ref('int_projected_demand') }} as demand
    using (series, method, base_date, measure, area_code, horizon_years)
inner join {{ ref('int_demand_levels') }} as levels using (series, base_date, measure, area_code)
