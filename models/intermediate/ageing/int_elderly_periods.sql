-- One row per series, area and period to decompose: its totals, and the reference region that it is compared with.
--
-- The reference is the area's highest ancestor, normally the nation. An ancestor that only repeats one of its
-- children (a "nation" summed from a single city) is passed over, so that the city's life table is the reference's.

with settings as (
    select * from {{ ref('stg_settings') }}
),

periods as (
    select * from {{ ref('int_periods') }}
),

paths as (
    select * from {{ ref('int_path_vectors') }}
),

areas as (
    select * from {{ ref('int_areas') }}
),

lineage as (
    select * from {{ ref('int_area_lineage') }}
),

totals as materialized (
    select
        series,
        area_code,
        reference_date,
        projection_method,
        {{ people_from(0) }} as population,
        male[elderly_age // 5] + female[elderly_age // 5] as entering,
        {{ people_from('elderly_age') }} as elderly
    from paths
    cross join settings
),

area_periods as materialized (
    select
        periods.series,
        at_start.area_code,
        areas.level,
        areas.parent_code,
        periods.period_start,
        periods.period_end,
        periods.basis,
        at_end.projection_method,
        periods.is_on_chain,
        least(periods.top_age, greatest(elderly_top_age, elderly_age)) as top_age,
        at_start.population as population_start,
        at_end.population as population_end,
        at_start.entering,
        at_start.elderly as elderly_start,
        at_end.elderly as elderly_end
    from periods
    cross join settings
    inner join totals as at_start
        on periods.series = at_start.series and periods.period_start = at_start.reference_date
    inner join totals as at_end
        on
            periods.series = at_end.series
            and periods.period_end = at_end.reference_date
            and at_start.area_code = at_end.area_code
    inner join areas on at_start.area_code = areas.area_code
    where periods.top_age >= elderly_age
),

largest_children as (
    select
        series,
        parent_code as area_code,
        period_start,
        max(population_start + population_end) as population
    from area_periods
    group by all
),

candidates as (
    select
        area_periods.series,
        area_periods.area_code,
        area_periods.period_start
    from area_periods
    inner join largest_children using (series, area_code, period_start)
    where abs(population_start + population_end - largest_children.population) > 1e-9 * largest_children.population
),

highest_ancestors as (
    select
        candidates.series,
        lineage.area_code,
        candidates.period_start,
        arg_max(lineage.ancestor_code, lineage.distance) as reference_area_code
    from lineage
    inner join candidates on lineage.ancestor_code = candidates.area_code
    group by all
)

select
    area_periods.* exclude (parent_code),
    coalesce(highest_ancestors.reference_area_code, area_periods.area_code) as reference_area_code
from area_periods
left join highest_ancestors using (series, area_code, period_start)
