-- The areas with deaths in the latest period, and their total population at its start and a step before. Each is the
-- count nearest in date. One that leaves people out (foreigners only, or cohorts from some age up) is the last resort.
with latest as (
    select distinct
        area_code,
        period_start,
        {{ steps_after('period_start', -1) }} as earlier_date,
        is_summed
    from {{ ref('int_cohort_deaths') }} as cohorts
    where is_latest
),

totals as (
    select
        area_code,
        reference_date,
        {{ people_from(0) }} as population,
        residents = 'foreign' as is_partial,
        [basis, series, cast(reference_date as varchar)] as preference
    from {{ ref('int_population_vectors') }}
    inner join {{ ref('int_series') }} using (series)
    semi join latest using (area_code)
    union all
    select
        area_code,
        period_start as reference_date,
        fsum(population) as population,
        min(age_from) > 0 or count(distinct sex) < 2 as is_partial,
        ['own cohorts', cast(period_start as varchar), cast(period_end as varchar)] as preference
    from {{ ref('int_cohort_deaths') }} as cohorts
    group by area_code, period_start, period_end
),

sizes as (
    select
        area_code,
        latest.is_summed,
        bool_and(is_partial) as is_partial,
        arg_min(population, (is_partial, abs(reference_date - period_start), preference)) as start_population,
        arg_min(population, (is_partial, abs(reference_date - earlier_date), preference)) as earlier_population
    from latest
    inner join totals using (area_code)
    group by all
)

select
    sizes.*,
    areas.level,
    areas.parent_code,
    areas.prefecture_code,
    areas.latitude,
    areas.longitude
from sizes
inner join {{ ref('int_areas') }} as areas using (area_code)
