with recursive lineage as (
    select
        area_code,
        parent_code as above,
        []::varchar [] as ancestors
    from page_areas
    union all
    select
        lineage.area_code,
        parents.parent_code,
        list_prepend(parents.area_name, lineage.ancestors)
    from lineage
    inner join marts.dim_areas as parents on lineage.above = parents.area_code
),

families as (
    select
        parent_code as area_code,
        count(*) as children
    from marts.dim_areas
    group by all
)

select
    area_code as code,
    area_name as name,
    level,
    parent_code as parent,
    ancestors,
    coalesce(children, 0) as child_count,
    if(is_full, 'full', 'brief') as detail
from page_areas
inner join lineage using (area_code)
left join families using (area_code)
where above is null
order by area_code
