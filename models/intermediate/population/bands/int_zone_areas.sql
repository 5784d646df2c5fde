-- A series gives a zone if it counts every level that the zone is made of: a register of municipalities cannot give a
-- zone with a district in it. Single areas may be missing, as a town is when its few people are hidden.
with members as (
    select
        members.*,
        areas.level
    from {{ ref('int_zone_members') }} as members
    left join {{ ref('int_areas') }} as areas using (area_code)
),

base as (
    select
        series,
        area_code,
        areas.level,
        {{ people_from(0) }} as total
    from {{ ref('int_population_vectors') }}
    semi join (
        select
            series,
            base_date as reference_date
        from {{ ref('int_series') }}
        where not is_official and exists (select 1 from members)
    ) as own_series using (series, reference_date)
    inner join {{ ref('int_areas') }} as areas using (area_code)
),

levels as (
    select
        series,
        list(distinct level) as levels
    from base
    group by all
),

placed as (
    select
        series,
        members.* exclude (level),
        base.total,
        count(*) filter (where base.total is null) over one_zone as areas_missing
    from members
    cross join levels
    left join base using (series, area_code)
    window one_zone as (partition by series, zoning, zone_code)
    qualify bool_and(coalesce(list_contains(levels.levels, members.level), true)) over one_zone
),

homes as (
    select
        zoning,
        zone_code,
        line.ancestor_code as within_code
    from members
    inner join {{ ref('int_area_lineage') }} as line using (area_code)
    inner join {{ ref('int_areas') }} as above on line.ancestor_code = above.area_code
    group by zoning, zone_code, line.ancestor_code, above.level
    qualify row_number() over (
            partition by zoning, zone_code
            order by count(*) desc, above.level = 'district' asc, max(line.distance) asc, line.ancestor_code asc
        ) = 1
)

select
    *,
    count(*) over (partition by series, zoning, zone_code) as areas
from placed
inner join homes using (zoning, zone_code)
where total is not null
