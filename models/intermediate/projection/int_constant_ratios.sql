-- The ratios of the two methods that hold them constant. parent_ccr takes the parent's; a root keeps its own.
{{ config(materialized='view') }}

with ratios as not materialized (
    select * from {{ ref('int_ccr_ratios') }}
    where has_evidence
),

lenders as (
    select
        runs.*,
        areas.area_code,
        if(runs.method = 'ccr', areas.area_code, coalesce(areas.parent_code, areas.area_code)) as lender_code
    from {{ ref('int_projection_runs') }} as runs
    inner join ratios using (series, base_date)
    inner join {{ ref('int_area_hierarchy') }} as areas using (area_code)
    where runs.method in ('ccr', 'parent_ccr')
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
