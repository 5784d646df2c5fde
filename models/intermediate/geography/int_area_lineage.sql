with recursive areas as (
    select * from {{ ref('int_areas') }}
),

lineage as (
    select
        area_code,
        area_code as ancestor_code,
        0 as distance
    from areas
    union all
    select
        lineage.area_code,
        areas.parent_code,
        lineage.distance + 1 as distance
    from lineage
    inner join areas on lineage.ancestor_code = areas.area_code
    where areas.parent_code is not null and lineage.distance < {{ deepest_hierarchy() }}
)

select * from lineage
