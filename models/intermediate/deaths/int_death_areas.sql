-- One row per series, area and period from the last observed one on: how its deaths are obtained.
--
-- An area whose children make up its population is their sum (`is_sum`). Any other is calculated from its own rates,
-- and `adds_to` lists the areas that its deaths count in, itself included. So each person counts once in the nation:
-- through a ward, a municipality without wards, or a prefecture without municipalities.
-- `nation_code` is the nation whose official projection the area is adjusted to, if its areas make that nation up.
with settings as (
    select * from {{ ref('stg_settings') }}
),

death_dates as (
    select * from {{ ref('int_death_dates') }}
    where step >= -1
),

areas as (
    select * from {{ ref('dim_areas') }}
),

lineage as (
    select * from {{ ref('int_area_lineage') }}
),

nations as (
    select * from death_dates
    where level = 'nation'
),

given_nations as (
    select
        series,
        min(area_code) as nation_code
    from {{ ref('int_population_vectors') }}
    semi join nations using (series, area_code)
    where basis = 'projected' and not is_summed
    group by series
),

totals as (
    select
        death_dates.* exclude (male, female),
        population - coalesce({{ people_from('deaths_open_age') }}, 0) as below_oldest
    from death_dates
    cross join settings
),

children as (
    select
        totals.series,
        areas.parent_code as area_code,
        totals.step,
        bool_or(totals.level = 'ward') as are_wards,
        sum(totals.population) as population,
        sum(totals.below_oldest) as below_oldest,
        -- Rounding the 40 or so cells of each of n children moves their sum by less than 5 * sqrt(n) persons.
        least(5 * sqrt(count(*)), sum(totals.population) / 100) as rounding
    from totals
    inner join areas using (area_code)
    group by all
),

-- A nation that differs from its areas at the oldest ages alone is still theirs: int_oldest_population refuses it.
dates as (
    select
        totals.*,
        children.are_wards,
        least(
            abs(children.population - totals.population),
            if(totals.level = 'nation', abs(children.below_oldest - totals.below_oldest), null)
        ) <= settings.cover_tolerance_pct / 100 * totals.population + children.rounding as is_covered
    from totals
    cross join settings
    left join children using (series, area_code, step)
),

-- A parent whose path drifts from its children's is calculated on its own throughout, so that its line has no break.
area_periods as (
    select
        series,
        area_code,
        level,
        step,
        lag(reference_date) over by_date as period_start,
        reference_date as period_end,
        projection_method,
        case
            when level = 'municipality' and bool_or(are_wards) over whole_line then 'city_with_wards'
            when level in ('municipality', 'ward') then 'municipality_or_ward'
            else level
        end as area_group,
        coalesce(
            is_covered and lag(is_covered) over by_date and bool_and(is_covered or step < 0) over whole_line, false
        ) as is_sum
    from dates
    window
        whole_line as (partition by series, area_code),
        by_date as (partition by series, area_code order by step)
    qualify lag(step) over by_date = step - 1
),

ancestry as (
    select
        ancestors.series,
        lineage.area_code,
        ancestors.step,
        lineage.ancestor_code,
        bool_and(lineage.distance = 0 or ancestors.is_sum) over (
            partition by ancestors.series, lineage.area_code, ancestors.step order by lineage.distance
        ) as is_counted,
        lineage.ancestor_code = given_nations.nation_code and (lineage.distance = 0 or ancestors.is_sum) as is_control
    from lineage
    inner join area_periods as ancestors on lineage.ancestor_code = ancestors.area_code
    left join given_nations on ancestors.series = given_nations.series
),

destinations as (
    select
        series,
        area_code,
        step,
        list_sort(list(ancestor_code) filter (where is_counted)) as counted_in,
        any_value(ancestor_code) filter (where is_control) as nation_code
    from ancestry
    group by all
)

select
    area_periods.*,
    if(area_periods.is_sum, [], destinations.counted_in) as adds_to,
    destinations.nation_code,
    coalesce(list_contains(adds_to, destinations.nation_code), false) as is_part_of_nation
from area_periods
inner join destinations using (series, area_code, step)
