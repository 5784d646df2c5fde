select
    levels.series,
    area_code,
    areas.level,
    levels.table_area_code as source_area_code,
    levels.observed as observed_deaths,
    levels.expected as expected_deaths,
    levels.spread as level_spread,
    levels.mortality_level,
    levels.exponent as survival_exponent,
    coalesce(len(levels.disaster_periods), 0)::integer as disaster_periods
from {{ ref('int_mortality_levels') }} as levels
inner join {{ ref('int_areas') }} as areas using (area_code)
order by area_code, levels.series
