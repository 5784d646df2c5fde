{% set sexes = ['male', 'female'] %}

with runs as (
    select * from {{ ref('int_yearly_runs') }}
    where not is_backtest and exists (select 1 from {{ ref('int_scenario_rows') }})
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

-- The model life table serves a series that has no five-year projection with this open group.
standard as materialized (
    select
        top_age,
        {% for sex in sexes %}
            any_value({{ as_one_year_ratios('ratios', 'top_age') }}) filter (where sex = '{{ sex }}')
                as {{ sex }}_survival{{ ',' if not loop.last }}
        {% endfor %}
    from {{ ref('int_standard_survival') }}
    semi join runs using (top_age)
    group by all
),

years as (
    select
        baseline.* exclude (first_step, last_step),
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
            cast(null as double []) as {{ sex }}_arrivals,
            coalesce(schedules.{{ sex }}_survival, standard.{{ sex }}_survival) as {{ sex }}_survival{{ ',' if not loop.last }}
        {% endfor %}
    from years
    inner join standard using (top_age)
    left join schedules
        on
            years.series = schedules.series
            and years.top_age = schedules.top_age
            and years.schedule_code = schedules.schedule_code
            and years.step between schedules.years_before + 1 and coalesce(schedules.last_year, years.step)
)

select * from ({{ with_levers('baselines', 1) }})
