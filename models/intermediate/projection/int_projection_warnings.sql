with base as (
    select
        series,
        base_date,
        area_code,
        base.total
    from {{ ref('int_base_vectors') }} as base
    semi join (
        select * from {{ ref('int_projection_origins') }}
        where not is_backtest
    ) as origins using (series, base_date)
),

earlier as (
    select
        series,
        area_code,
        max({{ people_from(0) }}) as most_counted
    from {{ ref('int_population_vectors') }} as counted
    inner join base using (series, area_code)
    where counted.reference_date between {{ steps_after('base.base_date', -3) }} and base.base_date
    group by all
),

paths as (
    select
        series,
        method,
        scenario,
        area_code,
        max({{ people_from(0) }}) as highest,
        any_value({{ people_from(0) }}) filter (where step = 1) as after_one_step
    from {{ ref('int_published_vectors') }}
    group by all
),

-- Moves have no other end in a projection. Those that a lever adds or holds back in one part of a parent are taken
-- from no other part. A factor on all migration of the whole parent keeps them matched, and so do arrivals in it.
unmatched as (
    select distinct
        series,
        summed.method,
        levers.scenario,
        summed.area_code
    from {{ ref('int_summed_areas') }} as summed
    semi join base using (series, base_date, area_code)
    inner join (
        select * rename (area_code as part_code) from {{ ref('int_scenario_levers') }}
        where lever not like '%fertility%'
    ) as levers using (series, part_code)
    left join {{ ref('int_area_lineage') }} as above
        on summed.area_code = above.area_code and levers.governing_code = above.ancestor_code
    semi join (
        select * from {{ ref('int_scenario_rows') }}
        where value != if(lever like '%factor', 1, 0)
    ) as changing using (scenario, lever, governing_code)
    where
        levers.lever = 'out_migration_factor'
        or (above.area_code is null and not (levers.lever = 'migration_factor' and levers.governing_code = ''))
),

-- One town's files also give sums for its prefecture and the nation. No such area has a single part.
fragments as (
    select
        series,
        areas.parent_code as area_code
    from base
    inner join (
        select
            *,
            count(*) over (partition by parent_code) as known_siblings
        from {{ ref('int_areas') }}
        where level != 'district'
    ) as areas using (area_code)
    semi join (
        select * rename (area_code as parent_code, reference_date as base_date) from {{ ref('int_summed_vectors') }}
    ) as sums using (series, base_date, parent_code)
    group by all
    having count(*) = 1 or count(*) < any_value(areas.known_siblings) / 2
),

judged as (
    select
        series,
        method,
        scenario,
        area_code,
        base.total as base_population,
        earlier.most_counted,
        paths.highest,
        paths.after_one_step,
        unmatched.area_code is not null and fragments.area_code is null as has_unmatched_moves,
        paths.highest > settings.plausible_growth * base.total as grows,
        case
            when fragments.area_code is not null then 'only_a_part'
            -- People whom a lever puts on land that never had any are what the user asked for.
            when earlier.most_counted = 0 and paths.highest > 0 and added.area_code is not null then null
            when base.total = 0 or base.total < earlier.most_counted / 10 then 'area_emptied'
            -- Growth that the user asked for, by adding people, is no surprise.
            when grows and (added.area_code is null or bool_or(grows and scenario = 'baseline') over one_run)
                then 'implausible_growth'
            when paths.after_one_step < base.total / 2 then 'implausible_fall'
            when has_unmatched_moves then 'unmatched_moves'
        end as warning
    from paths
    inner join base using (series, area_code)
    left join earlier using (series, area_code)
    left join fragments using (series, area_code)
    left join unmatched using (series, method, scenario, area_code)
    left join (
        select distinct
            series,
            scenario,
            area_code
        from {{ ref('int_scenario_levers') }}
        where lever in ('arrivals', 'households', 'housing_estate')
    ) as added using (series, scenario, area_code)
    cross join {{ ref('stg_settings') }} as settings
    window one_run as (partition by series, method, area_code)
)

select * exclude (grows) from judged
where warning is not null
