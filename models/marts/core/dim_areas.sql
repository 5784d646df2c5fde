with areas as (
    select * from {{ ref('int_area_hierarchy') }}
),

ancestry as (
    select
        lineage.area_code,
        arg_min(ancestors.area_code, lineage.distance) filter (where ancestors.level = 'prefecture') as prefecture_code,
        arg_min(ancestors.area_code, lineage.distance) filter (where ancestors.level = 'municipality')
            as municipality_code,
        max(lineage.distance) as depth
    from {{ ref('int_area_lineage') }} as lineage
    inner join areas as ancestors on lineage.ancestor_code = ancestors.area_code
    group by all
)

select
    areas.area_code,
    coalesce(areas.area_name, areas.area_code) as area_name,
    areas.level,
    areas.parent_code,
    ancestry.prefecture_code,
    coalesce(prefectures.area_name, prefectures.area_code) as prefecture_name,
    ancestry.municipality_code,
    areas.latitude,
    areas.longitude,
    ancestry.depth
from areas
inner join ancestry using (area_code)
left join areas as prefectures on ancestry.prefecture_code = prefectures.area_code
order by areas.area_code
