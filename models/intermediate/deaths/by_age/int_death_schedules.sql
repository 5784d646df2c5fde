-- Steps 1 and 2 of Suga and others (2020), on the survival of the run that the deaths belong to.
with survival as (
    select
        series,
        area_code,
        step,
        schedule_code,
        unnest(['male', 'female']) as sex,
        unnest([male_survival, female_survival]) as ratios
    from {{ ref('int_death_areas') }}
    inner join {{ ref('int_area_schedules') }} using (series, area_code)
    inner join {{ ref('int_run_survival') }} using (series, base_date, schedule_code, step)
    where held_share = {{ held_share('projection_method') }} and not is_standard and len(male_survival) > 2
),

opened as (
    select
        survival.*,
        least(settings.deaths_open_age, {{ open_age('ratios') }} - {{ step_years() }}) as open_age,
        {{ open_survival('ratios') }} as whole_ratio  -- noqa: PRS
    from survival
    cross join {{ ref('stg_settings') }} as settings
)

select
    series,
    area_code,
    step,
    sex,
    schedule_code,
    open_age,
    {{ death_rates('ratios', 'open_age') }} as rates,  -- noqa: PRS
    -- The whole stationary population, in years.
    {{ step_years() }} * whole_ratio / nullif(1 - whole_ratio, 0) as life_expectancy,
    list_min(ratios[:{{ age_position('open_age') }}]) < {{ lowest_survival() }} as has_floored_ratio
from opened
