-- The areas with deaths in the span, and their total population at its start and five years before. Each total is the
-- count nearest in date. One that leaves people out (foreigners only, or cohorts from some age up) is the last resort.
with cohorts as (
    select * from {{ ref('int_cohort_deaths') }}
),

areas as (
    select * from {{ ref('int_areas') }}
),

spans as (
    select distinct
        area_code,
        period_start,
        {{ years_after('period_start', -5) }} as earlier_date,
        is_summed
    from cohorts
    where is_span
),

totals as (
    select
        area_code,
        reference_date,
        {{ people_from(0) }} as population,
        series = 'register_foreign' as is_partial,
        [basis, series, cast(reference_date as varchar)] as preference
    from {{ ref('int_population_vectors') }}
    semi join spans using (area_code)
    union all
    select
        area_code,
        period_start as reference_date,
        fsum(population) as population,
        min(age_from) > 0 or count(distinct sex) < 2 as is_partial,
        ['own cohorts', cast(period_start as varchar), cast(period_end as varchar)] as preference
    from cohorts
    group by area_code, period_start, period_end
),

sizes as (
    select
        area_code,
        spans.is_summed,
        bool_and(is_partial) as is_partial,
        arg_min(population, (is_partial, abs(reference_date - period_start), preference)) as start_population,
        arg_min(population, (is_partial, abs(reference_date - earlier_date), preference)) as earlier_population
    from spans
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
inner join areas using (area_code)
