with first_step as (
    select
        assumptions.*,
        areas.level,
        assumptions.male_sources || assumptions.female_sources as sources
    from {{ ref('int_projection_assumptions') }} as assumptions
    inner join {{ ref('int_projection_runs') }} as runs using (series, base_date, method)
    inner join {{ ref('int_areas') }} as areas using (area_code)
    where assumptions.first_step = 1 and not runs.is_backtest
    order by area_code, series, method
),

cells as (
    select
        series,
        method,
        area_code,
        level,
        len(male_ratios) as age_groups,
        male_sources is null as is_own,
        unnest(range(2 * len(male_ratios))) as cell,
        unnest(male_ratios || female_ratios) as ratio,
        unnest(sources) as source_area_code
    from first_step
)

select
    series,
    method,
    area_code,
    level,
    if(cell < age_groups, 'male', 'female') as sex,
    cast(cell % age_groups * {{ step_years() }} as integer) as age_at_end,
    ratio,
    if(is_own, area_code, source_area_code) as source_area_code
from cells
