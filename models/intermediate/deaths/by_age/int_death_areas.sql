with totals as (
    select
        * exclude (male, female),
        population - coalesce({{ people_from('deaths_open_age') }}, 0) as below_oldest
    from {{ ref('int_death_dates') }}
    cross join (
        select
            deaths_open_age,
            cover_tolerance_pct
        from {{ ref('stg_settings') }}
    ) as settings
    where step >= -1
),

official_nations as (
    select
        series,
        min(area_code) as area_code
    from {{ ref('int_population_vectors') }}
    inner join {{ ref('int_areas') }} using (area_code)
    where level = 'nation' and basis = 'projected' and not is_summed
    group by series
),

children as (
    select
        series,
        areas.parent_code as area_code,
        step,
        bool_or(totals.level = 'ward') as are_wards,
        sum(population) as their_population,
        sum(below_oldest) as their_below_oldest,
        count(*) as child_count
    from totals
    inner join {{ ref('int_areas') }} as areas using (area_code)
    group by all
),

-- A nation that differs from its areas at the oldest ages alone is still theirs: int_oldest_population refuses it.
dates as (
    select
        *,
        official_nations.series is not null as is_control,
        {{ makes_up('their_population', 'population', 'child_count') }}
        or (
            is_control
            and {{ makes_up('their_below_oldest + population - below_oldest', 'population', 'child_count') }}
        ) as is_covered
    from totals
    left join children using (series, area_code, step)
    left join official_nations using (series, area_code)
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
        ) as is_sum,
        is_control
    from dates
    window
        whole_line as (partition by series, area_code),
        by_date as (partition by series, area_code order by step)
    qualify lag(step) over by_date = step - 1
),

controls as (
    {{ nearest_ancestor('(select * from area_periods where is_control)', keys=['series', 'step'], carry=['is_sum']) }}
)

select
    area_periods.* exclude (is_control),
    if(is_control or controls.is_sum, controls.ancestor_code, null) as nation_code
from area_periods
left join controls using (series, area_code, step)
