{{ config(materialized='view') }}

with ratios as not materialized (
    select * from {{ ref('int_ccr_ratios') }}
    where has_evidence
),

lenders as (
    select
        runs.*,
        areas.area_code,
        coalesce(if(runs.method = 'parent_ccr', parents.area_code, null), areas.area_code) as lender_code
    from {{ ref('int_projection_runs') }} as runs
    inner join ratios using (series, base_date)
    inner join {{ ref('int_areas') }} as areas using (area_code)
    left join ratios as parents
        on runs.series = parents.series and runs.base_date = parents.base_date and areas.parent_code = parents.area_code
    where runs.method in ('ccr', 'parent_ccr') or (runs.method = 'component' and runs.is_backtest)
)

select
    lenders.series,
    lenders.base_date,
    lenders.method,
    lenders.area_code,
    lenders.steps,
    ratios.male_ratios,
    ratios.female_ratios,
    ratios.male_sources,
    ratios.female_sources
from lenders
inner join ratios
    on
        lenders.series = ratios.series
        and lenders.base_date = ratios.base_date
        and lenders.lender_code = ratios.area_code
