-- Births, deaths and migration lead from the start of each period to its end, and that end is the projection's.
select balance.*
from {{ ref('fct_population_balance') }} as balance
left join (
    select
        series,
        method,
        scenario,
        area_code,
        reference_date as period_end,
        population
    from {{ ref('fct_projection_summary') }}
) as summary using (series, method, scenario, area_code, period_end)
where
    greatest(
        abs(population_start + births - deaths + net_migration - population_end),
        abs(births - deaths - natural_change),
        abs(summary.population - population_end)
    ) > 1e-6 + 1e-9 * population_end
