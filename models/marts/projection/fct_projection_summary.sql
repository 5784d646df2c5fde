with totals as (
    select
        series,
        method,
        scenario,
        area_code,
        reference_date,
        base_date,
        {{ step_years() }} * step as horizon_years,
        is_headline,
        {{ people_from(0) }} as population,
        {{ people_between(0, 14) }} as population_0_14,
        {{ people_between(15, 64) }} as population_15_64,
        {{ people_from(65) }} as population_65_plus,
        {{ people_from(75) }} as population_75_plus,
        {{ sum_between('female', 20, 39) }} as women_20_39
    from {{ ref('int_published_vectors') }}
)

select
    series,
    method,
    scenario,
    area_code,
    level,
    reference_date,
    base_date,
    horizon_years,
    is_headline,
    population,
    {{ interval_columns() }},
    100 * (population / nullif(base.total, 0) - 1) as change_pct,
    population_0_14,
    population_15_64,
    population_65_plus,
    population_75_plus,
    women_20_39,
    100 * population_0_14 / nullif(population, 0) as share_0_14_pct,
    100 * population_15_64 / nullif(population, 0) as share_15_64_pct,
    100 * population_65_plus / nullif(population, 0) as share_65_plus_pct,
    100 * population_75_plus / nullif(population, 0) as share_75_plus_pct,
    size_class,
    warnings.warning
from totals
inner join {{ ref('int_base_sizes') }} as base using (series, base_date, area_code)
inner join {{ ref('int_interval_widths') }} using (series, base_date, method, size_class, is_district, horizon_years)
left join {{ ref('int_projection_warnings') }} as warnings using (series, method, scenario, area_code)
order by area_code, series, method, scenario, horizon_years
