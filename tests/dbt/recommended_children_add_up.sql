-- Under recommended, children that hold their parent's whole base population add up to it on every later date.
with summary as (
    select * from {{ ref('fct_projection_summary') }}
    where method = 'recommended'
),

children as (
    select
        summary.series,
        summary.scenario,
        areas.parent_code as area_code,
        summary.horizon_years,
        sum(summary.population) as children_population
    from summary
    inner join {{ ref('dim_areas') }} as areas using (area_code)
    group by all
),

families as (
    select
        *,
        abs(children_population - population) as gap
    from summary
    inner join children using (series, scenario, area_code, horizon_years)
)

select *
from families
cross join (select cover_tolerance_pct from {{ ref('stg_settings') }}) as settings
qualify
    horizon_years > 0 and gap > 1e-9 * population + 1e-9
    and bool_or(horizon_years = 0 and gap <= population * cover_tolerance_pct / 100)
        over (partition by series, scenario, area_code)
