select
    series,
    measure,
    area_code,
    areas.level,
    counts.reference_date,
    counts.count as value,
    counts.population,
    {{ mean_household_size('counts.count') }} as mean_household_size,
    counts.by_rates
from {{ ref('int_demand_counts') }} as counts
inner join {{ ref('int_areas') }} as areas using (area_code)
order by area_code, series, measure, counts.reference_date
