-- A borrowed life table spreads a disaster's dead evenly over all who borrow it. The place that was struck then seems
-- to have lost them by migration, and the places that were spared seem to have gained some.
--
--   local_disaster          the place's registered deaths show one
--   disaster_in_life_table  the borrowed table shows one, and the place was spared or its deaths are not known

with borrowers as (
    select
        series,
        area_code,
        period_start,
        period_end,
        population_start,
        life_table_area_code
    from {{ ref('int_elderly_periods') }}
    inner join {{ ref('int_elderly_factors') }} using (series, area_code, period_start)
    where basis = 'observed' and life_table_area_code != area_code
),

-- A fiscal year straddles two periods, so a disaster is dated to the calendar year in which the life table shows it.
registered as (
    select
        series,
        area_code,
        greatest(period_start, make_date(disaster_year, 1, 1)) as first_day,
        least(period_end - 1, make_date(disaster_year, 12, 31)) as last_day,
        if(is_disaster, new_share * (deaths - usual_deaths), 0) as excess,
        disaster_year is not null as is_confirmed,
        is_evacuated
    from {{ ref('int_usual_deaths') }}
),

-- The excess must move a factor by a quarter of a point. Where no life table confirms it, it may be chance or a
-- miscount, so it must be twice that, and 20 deaths.
judged as (
    select
        series,
        area_code,
        period_start,
        bool_or(is_evacuated) or sum(excess) >= if(
            bool_or(is_confirmed and excess > 0), 0.0025 * population_start, greatest(0.005 * population_start, 20)
        ) as is_struck
    from borrowers
    inner join registered using (series, area_code)
    where first_day < period_end and last_day > period_start
    group by series, area_code, period_start, population_start
),

-- Districts have no deaths of their own, and share the verdict on their town.
struck as (
    {{ nearest_ancestor('judged', keys=['series', 'period_start'], carry=['is_struck']) }}
),

disaster_years as (
    select distinct
        area_code as life_table_area_code,
        year
    from {{ ref('int_table_years') }}
    where is_disaster
)

select
    series,
    area_code,
    period_start,
    case
        when is_struck then 'local_disaster'
        when bool_or(year between year(period_start) and year(period_end - 1)) then 'disaster_in_life_table'
    end as warning
from borrowers
left join struck using (series, area_code, period_start)
left join disaster_years using (life_table_area_code)
group by series, area_code, period_start, is_struck
having warning is not null
