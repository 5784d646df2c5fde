select
    base.series,
    base.base_date,
    area_code,
    areas.level,
    base.total,
    classes.size_class,
    areas.level = 'district' as is_district
from {{ ref('int_base_totals') }} as base
inner join {{ ref('int_areas') }} as areas using (area_code)
asof inner join {{ ref('size_classes') }} as classes on base.total >= classes.population_from
