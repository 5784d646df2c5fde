-- What was counted before the base date, and then the headline baseline.
with projected as (
    select * from marts.fct_projected_demand
    semi join full_areas using (area_code)
    where is_headline and scenario = 'baseline'
),

counted as (
    select * from marts.fct_demand_counts
    semi join projected using (area_code, series, measure)
    anti join projected using (area_code, series, measure, reference_date)
)

select
    area_code,
    series,
    measure,
    reference_date as date,
    coalesce(horizon_years > 0 or level_source != 'own', false) as is_projected,
    horizon_years,
    few(value) as value,
    if(horizon_years > 0, few(lower_80), null) as lower_80,
    if(horizon_years > 0, few(upper_80), null) as upper_80,
    round(mean_household_size, 2) as household_size,
    if(horizon_years = 0, level_source, null) as level_source
from (
    select * from projected
    union all by name
    select * from counted
) as demand
order by area_code, series, measure != 'households', measure, reference_date
