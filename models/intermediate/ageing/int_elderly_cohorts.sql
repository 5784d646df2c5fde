-- A cohort is named by its age at the period's end. c is its share of the whole population at the start, and s its
-- survival. The model life table says nothing about a place, so s is null where nothing else is known.
{{ config(materialized='view') }}

with own_survival as (
    select
        series,
        area_code as schedule_code,
        period_start,
        arg_min(source_area_code, sex) as life_table_area_code,
        arg_min(derivation, sex) as derivation
    from {{ ref('int_own_survival') }}
    where age_at_end = (select elderly_age from {{ ref('stg_settings') }})
    group by all
    having count(*) = 2
),

survival as (
    select
        series,
        area_code,
        period_start,
        male_survival,
        female_survival,
        life_table_area_code,
        if(area_code = schedule_code, derivation, 'inherited') as survival_derivation
    from {{ ref('int_survival_schedules') }}
    semi join {{ ref('int_series') }} using (series, base_date)
    inner join own_survival using (series, schedule_code, period_start)
    inner join {{ ref('int_area_schedules') }} using (series, base_date, schedule_code)
),

by_sex as (
    select
        series,
        area_code,
        period_start,
        reference_area_code,
        population_start,
        life_table_area_code,
        survival_derivation,
        elderly_age,
        entry_age,
        top_age,
        unnest(['male', 'female']) as sex,
        unnest([male_start, female_start]) as people_start,
        unnest([male_end, female_end]) as people_end,
        unnest([male_survival, female_survival]) as ratios
    from {{ ref('int_elderly_periods') }}
    inner join {{ ref('int_elderly_pairs') }} using (series, area_code, period_start)
    left join survival using (series, area_code, period_start)
    where series in (select series from own_survival)
),

cohorts as (
    select
        * exclude (people_start, people_end, ratios, elderly_age, entry_age, top_age),
        unnest(generate_series(elderly_age, top_age, {{ step_years() }})) as cohort,
        unnest({{ ages_from(fold_ages('people_start', 'top_age - ' ~ step_years()), 'entry_age') }}) as at_start,
        unnest({{ ages_from(fold_ages('people_end', 'top_age'), 'elderly_age') }}) as at_end,
        unnest({{ ages_from(fold_survival('ratios', 'top_age'), 'elderly_age') }}) as s  -- noqa: PRS
    from by_sex
)

select
    *,
    at_start / nullif(population_start, 0) as c,
    at_end / nullif(population_start, 0) as c_end,
    at_end / nullif(at_start, 0) as h
from cohorts
