with assumptions as materialized (
    select
        * exclude (male_sources, female_sources),
        'baseline' as scenario
    from {{ ref('int_projection_assumptions') }}
    union all by name
    select * from {{ ref('int_scenario_assumptions') }}
),

starts as (
    select
        series,
        base_date,
        assumptions.method,
        assumptions.scenario,
        area_code,
        base.male,
        base.female
    from assumptions
    inner join {{ ref('int_base_vectors') }} as base using (series, base_date, area_code)
    where assumptions.first_step = 1
),

projected as (
    {{ project_cohorts('starts', 'assumptions') }}
),

reconciled as (
    {{ with_summed_parents('projected') }}
)

select * from reconciled
