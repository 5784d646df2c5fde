-- Koike (2014), per head of the area's population at the start. Three of the six factors follow from totals alone:
--
--     national entry  cJ(60)        national deaths  -sum cJ * dJ        regional entry  ci(60) - cJ(60)
--
-- The nation's change is its entry less its deaths. int_elderly_factors has the other three.

with reference_regions as (
    select
        series,
        area_code as reference_area_code,
        period_start,
        entering / nullif(population_start, 0) as entry_share,
        (elderly_end - elderly_start) / nullif(population_start, 0) as change_share
    from {{ ref('int_elderly_periods') }}
    where area_code = reference_area_code
),

shares as (
    select
        *,
        (elderly_end - elderly_start) / nullif(population_start, 0) as total_change,
        if(population_start > 0, entry_share, null) as national_entry,
        if(population_start > 0, change_share, null) as national,
        national - national_entry as national_deaths,
        entering / nullif(population_start, 0) - entry_share as regional_entry,
        total_change - national as regional
    from {{ ref('int_elderly_periods') }}
    inner join reference_regions using (series, reference_area_code, period_start)
    left join {{ ref('int_elderly_factors') }} using (series, area_code, period_start)
    left join {{ ref('int_elderly_warnings') }} using (series, area_code, period_start)
)

select
    series,
    area_code,
    level,
    period_start,
    period_end,
    basis,
    projection_method,
    is_on_chain,
    reference_area_code,
    life_table_area_code,
    life_table_area_code = area_code as has_own_life_table,
    survival_derivation as survival_origin,
    population_start,
    elderly_start,
    elderly_end,
    100 * total_change as change_pct,
    {% for factor in elderly_factors() %}
        100 * {{ factor }} as {{ factor }}_pct,
    {% endfor %}
    {% for factor in elderly_factors() %}
        population_start * {{ factor }} as {{ factor }}_persons,
    {% endfor %}
    elderly_end - elderly_start as change_persons,
    warning
from shares
order by area_code, series, period_start
