-- A borrowed life table spreads a disaster's dead evenly over all who borrow it. The place that was struck then seems
-- to have lost them by migration, and the places that were spared seem to have gained some.
--
--   local_disaster          the place's registered deaths show one, large enough to move a factor by a quarter point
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

judged as (
    select
        borrowers.series,
        borrowers.area_code,
        borrowers.period_start,
        bool_or(is_evacuated)
        or coalesce(sum(new_share * (deaths - usual_deaths)) filter (where is_disaster), 0)
        >= 0.0025 * population_start as is_struck
    from borrowers
    inner join {{ ref('int_usual_deaths') }} as registered using (series, area_code)
    where registered.period_start < borrowers.period_end and registered.period_end > borrowers.period_start
    group by borrowers.series, borrowers.area_code, borrowers.period_start, population_start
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
