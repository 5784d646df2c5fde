with assumptions as materialized (
    select
        *,
        'baseline' as scenario
    from {{ ref('int_yearly_assumptions') }}
    union all by name
    select * from {{ ref('int_yearly_scenario_assumptions') }}
),

starts as (
    select
        series,
        base_date,
        method,
        assumptions.scenario,
        area_code,
        base.male,
        base.female
    from assumptions
    inner join {{ ref('int_yearly_base_vectors') }} as base using (series, base_date, method, area_code)
    where assumptions.first_step = 1
)

select * from ({{ project_cohorts('starts', 'assumptions', width=1) }})
