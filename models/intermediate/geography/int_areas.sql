with recursive input_codes as (
    select * from {{ ref('int_input_codes') }}
),

given as (
    select * from {{ ref('stg_areas') }}
),

named as (
    select * from {{ ref('stg_area_names') }}
),

well_known as (
    select * from {{ ref('well_known_areas') }}
),

-- Codes that ended, each with its main successor. One that keeps a share of its rows has not ended.
successors as (
    select
        old_code,
        first(area_code order by share desc, area_code asc) as new_code
    from {{ ref('int_area_mapping') }}
    where not isfinite(valid_before)
    group by all
    having not bool_or(area_code = old_code)
),

mentioned as (
    select unnest([area_code, publisher_code]) as area_code from input_codes
    union distinct
    select parent_code from given
    union distinct
    select parent_code from named
),

-- Every code that could turn out to be someone's ancestor.
candidates as (
    select area_code from mentioned
    where area_code is not null
    union distinct
    select unnest([area_code[:5], area_code[:2] || '000']) as area_code from mentioned
    where regexp_matches(area_code, '^\d{5}')
    union distinct
    select area_code from well_known
),

described as (
    select
        area_code,
        coalesce(given.area_name, named.area_name, well_known.area_name) as area_name,
        coalesce(given.level, named.level) as stated_level,
        coalesce(given.parent_code, named.parent_code, input_codes.publisher_code) as stated_parent,
        given.area_code is not null and given.parent_code is null as is_stated_root,
        given.latitude,
        given.longitude,
        regexp_full_match(area_code, '\d{5}') as is_standard_code,
        -- Designated cities and their wards are numbered from 100 to 199. Tokyo's 23 are municipalities.
        is_standard_code and area_code like '__1__' and area_code not like '13%' as is_city_or_ward,
        well_known.area_code is not null as is_well_known
    from candidates
    left join given using (area_code)
    left join named using (area_code)
    left join well_known using (area_code)
    left join input_codes using (area_code)
),

designated_cities as (
    select area_code as city_code
    from described
    where is_city_or_ward and (is_well_known or area_code like '__100' or area_name like '%市')
),

cities_of_wards as (
    select
        area_code,
        max(city_code) as city_code
    from described
    inner join designated_cities on area_code[:2] = city_code[:2] and area_code >= city_code
    where is_city_or_ward
    group by all
    having max(city_code) != area_code
),

placed as (
    select
        area_code,
        area_name,
        latitude,
        longitude,
        case
            when stated_level is not null then stated_level
            when not is_standard_code then 'district'
            when area_code = '00000' then 'nation'
            when area_code like '%000' then 'prefecture'
            when city_code is not null then 'ward'
            else 'municipality'
        end as level,
        case
            when is_stated_root or area_code = '00000' then null
            when stated_parent is not null then stated_parent
            when not is_standard_code then nullif(regexp_extract(area_code, '^\d{5}'), '')
            when area_code like '%000' then '00000'
            else coalesce(city_code, area_code[:2] || '000')
        end as parent_code
    from described
    left join cities_of_wards using (area_code)
),

under_current_parents as (
    select placed.* replace (nullif(coalesce(successors.new_code, placed.parent_code), area_code) as parent_code)
    from placed
    left join successors on placed.parent_code = successors.old_code
),

in_use as (
    select area_code from input_codes
    anti join successors on input_codes.area_code = successors.old_code
    union distinct
    select parent_code from in_use
    inner join under_current_parents using (area_code)
),

areas as (
    select * replace (coalesce(area_name, area_code) as area_name)
    from under_current_parents
    semi join in_use using (area_code)
),

climbs as (
    select
        area_code,
        area_code as next_code,
        cast(null as varchar) as prefecture_code,
        cast(null as varchar) as municipality_code,
        -1 as depth
    from areas
    union all
    select
        climbs.area_code,
        if(climbs.depth + 1 < {{ deepest_hierarchy() }}, areas.parent_code, null) as next_code,
        coalesce(climbs.prefecture_code, if(areas.level = 'prefecture', areas.area_code, null)) as prefecture_code,
        coalesce(climbs.municipality_code, if(areas.level = 'municipality', areas.area_code, null))
            as municipality_code,
        climbs.depth + 1 as depth
    from climbs
    inner join areas on climbs.next_code = areas.area_code
)

select
    areas.area_code,
    areas.area_name,
    areas.level,
    areas.parent_code,
    climbs.prefecture_code,
    prefectures.area_name as prefecture_name,
    climbs.municipality_code,
    areas.latitude,
    areas.longitude,
    climbs.depth
from areas
inner join climbs on areas.area_code = climbs.area_code and climbs.next_code is null
left join areas as prefectures on climbs.prefecture_code = prefectures.area_code
order by areas.area_code
