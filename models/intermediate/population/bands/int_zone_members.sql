-- An area that has since joined another stands for the part of it that its people were when they were last counted.
with zones as (
    select * replace (max(zone_name) over (partition by zoning, zone_code) as zone_name) from {{ ref('stg_zones') }}
),

mapping as (
    select * from {{ ref('int_area_mapping') }}
    where not isfinite(valid_before) and old_code in (select area_code from zones)
),

last_counts as (
    select
        series,
        area_code as old_code,
        reference_date,
        sum(population) as people
    from {{ ref('stg_population') }}
    where area_code in (select old_code from mapping) and basis = 'observed'
    group by all
),

successors as (
    select
        old_code,
        area_code,
        least(arg_max(mapping.share * people / {{ people_from(0) }}, (reference_date, series)), 1) as part
    from mapping
    inner join last_counts using (old_code)
    inner join {{ ref('int_population_vectors') }} using (series, area_code, reference_date)
    where {{ people_from(0) }} > 0
    group by all
)

select
    zones.zoning,
    zones.zone_code,
    coalesce(zones.zone_name, zones.zone_code) as zone_name,
    coalesce(successors.area_code, zones.area_code) as area_code,
    sum(zones.share * coalesce(successors.part, 1)) as share
from zones
left join successors on zones.area_code = successors.old_code
group by all
