{% set sexes = ['male', 'female'] %}

with scaled_migration as (
    select
        series,
        scenario,
        levers.area_code,
        effects.step,
        {{ migration_kept('effects.female') }} as kept
    from {{ ref('int_scenario_levers') }} as levers
    inner join {{ ref('int_scenario_effects') }} as effects using (series, scenario, lever, governing_code)
    where lever = 'migration_factor' and width = {{ step_years() }}
),

-- Children whom a scenario brings along were not born here.
arrived as (
    select
        series,
        method,
        scenario,
        area_code,
        first_step as step,
        greatest({{ at_age('male_arrivals', 0) }}, 0) as male_children,
        greatest({{ at_age('female_arrivals', 0) }}, 0) as female_children
    from {{ ref('int_scenario_assumptions') }}
    where male_children + female_children > 0
),

controlled as (
    {{ nearest_ancestor(
        '(select distinct series, area_code from ' ~ ref('int_death_controls') ~ ')', keys=['series']
    ) }}
),

-- Each date ends one period and starts the next.
people as (
    select
        series,
        method,
        scenario,
        area_code,
        schedules.schedule_code,
        controlled.ancestor_code,
        projected.step + if(is_end, 0, 1) as step,
        is_end,
        projected.male,
        projected.female
    from {{ ref('int_published_vectors') }} as projected
    inner join {{ ref('int_area_schedules') }} as schedules using (series, base_date, area_code)
    left join controlled using (series, area_code)
    cross join (values (false), (true)) as ends (is_end)
),

open_controls as (
    select
        series,
        method,
        area_code as ancestor_code,
        step,
        male_control[-1] as male_control,
        female_control[-1] as female_control
    from {{ ref('int_death_controls') }}
),

exposed as (
    select
        *,
    {% for sex in sexes %}
        {{ with_control(sex ~ '_open_ratio', 'coalesce(' ~ sex ~ '_mix, 1) * coalesce(' ~ sex ~ '_control, 1)') }}
            as {{ sex }}_open_survival{{ ',' if not loop.last }}
    {% endfor %}
    from (
        select
            people.*,
            coalesce(kept, 1) as kept
        from people
        left join scaled_migration using (series, scenario, area_code, step)
    ) as people_with_scenario
    inner join {{ ref('int_cohort_risks') }} using (series, method, schedule_code, step, kept, is_end)
    left join {{ ref('int_open_group_mix') }} using (series, area_code, step)
    left join open_controls using (series, method, ancestor_code, step)
)

select
    series,
    method,
    scenario,
    area_code,
    step,
    bool_or(is_standard) as is_standard,
    sum(if(is_end, 0, {{ people_from(0) }})) as population_start,
    sum(if(is_end, {{ people_from(0) }}, 0)) as population_end,
    {% for sex in sexes %}
        sum(
            list_dot_product({{ sex }}, {{ sex }}_deaths_per_head)
            + if(is_end, {{ sex }}[-1], {{ open_cohort(sex) }}) * {{ deaths_per_head(sex ~ '_open_survival') }}
        ) as {{ sex }}_deaths,
    {% endfor %}
    sum(if(is_end, 0{% for sex in sexes %}
        + greatest({{ at_age(sex, 0) }} - coalesce({{ sex }}_children, 0), 0) * {{ sex }}_births_per_child
    {% endfor %}, 0)) as births
from exposed
left join arrived using (series, method, scenario, area_code, step)
group by all
