{% set sexes = ['male', 'female'] %}

with runs as (
    select
        runs.*,
        scenarios.scenario
    from {{ ref('int_yearly_runs') }} as runs
    cross join (select distinct scenario from {{ ref('int_scenario_rows') }}) as scenarios
    -- In a large series, a scenario that no one asked for is not worth its millions of rows.
    where not is_backtest and (
            has_few_areas
            or scenario in (select scenario from {{ ref('stg_scenarios') }})
            or (select scenarios is not null from {{ ref('stg_settings') }})
        )
),

-- Each five-year step's survival serves its years, and the last serves any later ones.
schedules as materialized (
    select
        series,
        base_date,
        top_age,
        schedule_code,
        {{ step_years() }} * (step - 1) as years_before,
        if(step = max(step) over (partition by series), null, {{ step_years() }} * step) as last_year,
    {% for sex in sexes %}
        {{ as_one_year_ratios(sex ~ '_survival', 'top_age') }} as {{ sex }}_survival{{ ',' if not loop.last }}
    {% endfor %}
    from {{ ref('int_survival_schedules') }}
    semi join runs using (series, base_date, top_age)
    where basis = 'projected'
),

years as (
    select
        baseline.* exclude (first_step, last_step),
        runs.scenario,
        runs.top_age,
        areas.schedule_code,
        base.female as base_female,
        cast(unnest(generate_series(baseline.first_step, baseline.last_step)) as integer) as step
    from runs
    inner join {{ ref('int_yearly_assumptions') }} as baseline using (series, base_date, method)
    inner join {{ ref('int_yearly_base_vectors') }} as base using (series, base_date, method, area_code)
    left join {{ ref('int_area_schedules') }} as areas using (series, base_date, area_code)
),

baselines as not materialized (
    select
        years.*,
    {% for sex in sexes %}
        cast(null as double[]) as {{ sex }}_arrivals,
        coalesce(schedules.{{ sex }}_survival, standard.{{ sex }}_survival)
            as {{ sex }}_survival{{ ',' if not loop.last }}
    {% endfor %}
    from years
    -- The model life table serves a series that has no five-year projection with this open group.
    inner join {{ ref('int_yearly_standard') }} as standard using (top_age)
    left join schedules
        on
            years.series = schedules.series
            and years.top_age = schedules.top_age
            and years.schedule_code = schedules.schedule_code
            and years.step between schedules.years_before + 1 and coalesce(schedules.last_year, years.step)
)

select * from ({{ with_levers('baselines', 1) }})
