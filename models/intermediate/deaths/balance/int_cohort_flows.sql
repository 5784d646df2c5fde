-- People move in the middle of a period, so a cohort with survival ratio S has its first half's deaths among those
-- who start and its second half's among those who end. With no migration that is exactly P(start) * (1 - S).
--
--     deaths = P(start) * (1 - sqrt(S)) + P(end) * (1 / sqrt(S) - 1)
--     births = P(0-4, end) / S(birth -> 0-4), and those who do not survive are deaths too
{% set sexes = ['male', 'female'] %}

with ends as (
    select unnest([false, true]) as is_end
),

risks as materialized (
    select
        series,
        schedule_code,
        step,
        held_share,
        is_standard,
        is_end,
        {% for sex in sexes %}
            1 / greatest({{ at_age(sex ~ '_survival', 0) }}, {{ lowest_survival() }}) as {{ sex }}_births_per_child,
            list_transform(
                {{ ages_from(sex ~ '_survival', step_years()) }}[:-2], lambda ratio: {{ deaths_per_head('ratio') }}
            ) as {{ sex }}_by_cohort,
            -- The open cohort's differ from area to area, and are added below.
            if(
                is_end, [{{ sex }}_births_per_child - 1] || {{ sex }}_by_cohort || [0], {{ sex }}_by_cohort || [0, 0]
            ) as {{ sex }}_deaths_per_head,
            1 - {{ sex }}_survival[-1] as {{ sex }}_open_dying{{ ',' if not loop.last }}
        {% endfor %}
    from {{ ref('int_run_survival') }}
    cross join ends
    where step between 1 and (select steps from {{ ref('stg_settings') }})
),

scaled_migration as (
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
    {{ nearest_ancestor('(select distinct series, area_code from ' ~ ref('int_open_group_controls') ~ ')', keys=['series']) }}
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
    cross join ends
),

exposed as (
    select
        *,
        {% for sex in sexes %}
            greatest(1 - {{ sex }}_open_dying * (
                1 + coalesce(kept, 1) * (coalesce({{ sex }}_mix, 1) * coalesce({{ sex }}_control, 1) - 1)
            ), 0) as {{ sex }}_open_survival{{ ',' if not loop.last }}
        {% endfor %}
    from people
    left join scaled_migration using (series, scenario, area_code, step)
    inner join risks using (series, schedule_code, step, is_end)
    left join {{ ref('int_open_group_mix') }} using (series, area_code, step)
    left join (select * rename (area_code as ancestor_code) from {{ ref('int_open_group_controls') }}) as controls
        using (series, method, ancestor_code, step)
    where held_share = {{ held_share('method', 'coalesce(kept, 1)') }}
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
