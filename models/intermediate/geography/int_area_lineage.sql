-- Each area with each of its ancestors, and with itself at distance 0.
with recursive areas as (
    select * from {{ ref('int_area_hierarchy') }}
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
    -- The readers refuse cycles of stated parents. This bound ends one that closes through a derived parent.
    where areas.parent_code is not null and lineage.distance < 20
)

select * from lineage
