-- Each area's population at the start of each projection, with its size class.
select
    base.series,
    base.base_date,
    base.area_code,
    base.total,
    classes.size_class
from {{ ref('int_base_vectors') }} as base
asof inner join {{ ref('size_classes') }} as classes on base.total >= classes.population_from
