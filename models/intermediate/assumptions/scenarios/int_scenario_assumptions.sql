with baselines as not materialized (
    select
        baseline.* exclude (first_step, last_step),
        scenarios.scenario,
        survival.step,
        survival.top_age,
        survival.male_survival,
        survival.female_survival,
        base.female as base_female
    from {{ ref('int_step_survival') }} as survival
    semi join {{ ref('int_series') }} using (series, base_date)
    inner join {{ ref('int_projection_assumptions') }} as baseline using (series, base_date, area_code)
    inner join {{ ref('int_base_vectors') }} as base using (series, base_date, area_code)
    cross join (select distinct scenario from {{ ref('int_scenario_rows') }}) as scenarios
    where
        survival.step between baseline.first_step and baseline.last_step
        and survival.step <= (select steps from {{ ref('stg_settings') }})
)

select * from ({{ with_levers('baselines') }})
