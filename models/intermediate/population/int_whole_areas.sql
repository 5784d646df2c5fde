with children as (
    select
        base.series,
        base.base_date,
        areas.parent_code as area_code,
        sum(base.total) as children_total
    from {{ ref('int_base_totals') }} as base
    inner join {{ ref('int_areas') }} as areas using (area_code)
    group by all
)

select
    series,
    base_date,
    area_code
from {{ ref('int_base_totals') }}
inner join children using (series, base_date, area_code)
where abs(children_total - total) <= total * (select cover_tolerance_pct from {{ ref('stg_settings') }}) / 100
