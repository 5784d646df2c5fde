with rate_sets as (
    select
        measure,
        rate_code as area_code,
        if(rate_code = 'shipped rates', null, max(rate_date)) as path_end
    from {{ ref('int_demand_rates') }}
    group by measure, rate_code
),

nearest as (
    {{ nearest_ancestor('rate_sets', keys=['measure']) }}
),

fallbacks as (
    select
        measure,
        min(area_code) filter (where area_code in ('any area', 'shipped rates')) as rate_code
    from rate_sets
    group by all
),

chosen as (
    select
        measure,
        area_code,
        coalesce(nearest.ancestor_code, fallbacks.rate_code) as rate_code
    from {{ ref('int_areas') }}
    cross join fallbacks
    left join nearest using (measure, area_code)
)

select *
from chosen
inner join (select * rename (area_code as rate_code) from rate_sets) as sets using (measure, rate_code)
