-- The projection is linear in its people, so this one run from an empty start serves any number of households.
with runs as (
    select
        runs.* replace (settings.target_years // {{ step_years() }} as steps),
        mix.members
    from {{ ref('int_projection_runs') }} as runs
    inner join {{ ref('int_household_mix') }} as mix using (top_age)
    cross join {{ ref('stg_settings') }} as settings
    where runs.is_headline
),

assumptions as materialized (
    select
        baseline.* exclude (male_sources, female_sources) replace (least(baseline.last_step, runs.steps) as last_step),
        'households' as scenario,
        list_transform(runs.members, lambda people: {{ step_years() }} * people * base.total) as male_arrivals,
        male_arrivals as female_arrivals
    from runs
    inner join {{ ref('int_projection_assumptions') }} as baseline using (series, base_date, method)
    inner join {{ ref('int_base_vectors') }} as base using (series, base_date, area_code)
),

starts as (
    select
        *,
        list_resize([0e0], len(male_ratios), 0e0) as male,
        male as female
    from assumptions
    where first_step = 1
),

projected as (
    {{ project_cohorts('starts', 'assumptions') }}
),

at_target as (
    select projected.*
    from projected
    inner join runs using (series)
    where projected.step = runs.steps
),

reconciled as (
    {{ with_summed_parents('at_target') }}
)

select * from reconciled
