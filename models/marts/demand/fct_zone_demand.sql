select
    series,
    method,
    scenario,
    measure,
    zones.zoning,
    zones.zone_code,
    zones.zone_name,
    demand.reference_date,
    demand.horizon_years,
    demand.is_headline,
    fsum(zones.share * demand.value) as value,
    fsum(zones.share * demand.population) filter (where measure = {{ households() }})
    / nullif(fsum(zones.share * demand.value), 0) as mean_household_size,
    zones.areas_missing,
    arg_max(demand.warning, (zones.share * demand.value, demand.warning)) as warning
from {{ ref('fct_projected_demand') }} as demand
inner join {{ ref('int_zone_areas') }} as zones using (series, area_code)
group by all
having count(*) = any_value(zones.areas)
order by zones.zoning, zones.zone_code, series, measure, method, scenario, demand.reference_date
