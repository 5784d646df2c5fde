select
    series,
    method,
    scenario,
    measure,
    area_code,
    base.level,
    demand.reference_date,
    base_date,
    horizon_years,
    runs.is_headline,
    demand.value,
    {{ interval_columns('demand.value') }},
    demand.population,
    {{ mean_household_size('demand.value') }} as mean_household_size,
    demand.level_source,
    warnings.warning
from {{ ref('int_projected_demand') }} as demand
inner join {{ ref('int_projection_runs') }} as runs using (series, base_date, method)
inner join {{ ref('int_base_sizes') }} as base using (series, base_date, area_code)
inner join {{ ref('int_demand_widths') }}
    using (series, base_date, method, measure, size_class, is_district, horizon_years)
left join {{ ref('int_projection_warnings') }} as warnings using (series, method, scenario, area_code)
where not runs.is_backtest
order by area_code, series, measure, method, scenario, horizon_years
