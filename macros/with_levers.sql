{#
The assumptions of project_cohorts under scenarios, for steps of `width` years.

`baselines` has one row per series, base_date, method, scenario, area_code and step. It adds the baseline's ratios,
arrivals and mothers' ages, top_age, male_survival, female_survival and base_female, the women on the base date.
#}
{% macro with_levers(baselines, width=step_years()) -%}
    {%- set sexes = ['male', 'female'] -%}
    with settings as (
        select
            sex_ratio_at_birth,
            mother_age_from as rate_age_from,
            mother_age_to as rate_age_to,
            mother_age_to - mother_age_from + 1 as rate_years
        from {{ ref('stg_settings') }}
    ),

    levers as (
        select
            series,
            governed.area_code,
            scenario,
            effects.top_age,
            effects.step,
            {% for sex in sexes %}
                {% for lever in ['migration_factor', 'out_migration_factor', 'fertility_factor'] %}
                    any_value({{ sex }}) filter (where lever = '{{ lever }}') as {{ sex }}_{{ lever }},
                {% endfor %}
                {% for lever in ['arrivals', 'households'] %}
                    any_value(list_transform({{ sex }}, lambda people: people * share)) filter (where lever = '{{ lever }}')
                        as {{ sex }}_{{ lever }},
                {% endfor %}
            {% endfor %}
            any_value(own_weight) as own_weight,
            any_value(given_rate) as given_rate
        from {{ ref('int_scenario_levers') }} as governed
        inner join {{ ref('int_scenario_effects') }} as effects using (series, scenario, lever, governing_code)
        where effects.width = {{ width }}
        group by all
    ),

    estate_parts as (
        select
            *,
            list_transform(people, lambda women: women * (1 - part_left)) as women_absent
        from {{ ref('int_estate_arrivals') }}
        where width = {{ width }}
    ),

    estates as (
        {{ sum_vectors('estate_parts', 'series, scenario, area_code, top_age, step', ['people', 'women_absent']) }}
    ),

    steps as (
        select
            baseline.*,
            levers.* exclude (series, area_code, scenario, top_age, step),
            estates.people as estate_people,
            estates.women_absent,
            settings.*,
            -- A fertility rate always counts the same mothers, whichever ages the method's own ratio counts. That ratio
            -- is converted at the base date's women, with one more woman a year of age so that a hamlet's stays finite.
            if(given_rate is null, mother_age_from, rate_age_from) as mothers_from,
            if(given_rate is null, mother_age_to, rate_age_to) as mothers_to,
            ({{ sum_between('base_female', 'mother_age_from', 'mother_age_to', width) }} + mother_age_to - mother_age_from + 1)
            / ({{ sum_between('base_female', 'rate_age_from', 'rate_age_to', width) }} + rate_years) as mothers_converted
        from {{ baselines }} as baseline
        left join levers using (series, area_code, scenario, top_age, step)
        left join estates using (series, area_code, scenario, top_age, step)
        cross join settings
    ),

    changed as (
        select
            *,
            {% for sex, births in [('male', 'sex_ratio_at_birth'), ('female', '100')] %}
                -- A fertility rate spread evenly over the mothers' ages, as the children of one step.
                coalesce({{ sex }}_fertility_factor[1], 1) * coalesce(
                    own_weight * {{ sex }}_ratios[1] * coalesce(mothers_converted, 1)
                    + given_rate * {{ width }} / rate_years * {{ births }} / (sex_ratio_at_birth + 100),
                    {{ sex }}_ratios[1]
                ) as {{ sex }}_children,
            {% endfor %}
            -- The step gives an estate's women a whole step's children, though they were here for only a part of it.
            coalesce({{ sum_between('women_absent', 'mothers_from', 'mothers_to', width) }}, 0) as mothers_absent
        from steps
    )

    select
        series,
        base_date,
        method,
        scenario,
        area_code,
        step as first_step,
        step as last_step,
        {% for sex in sexes %}
            list_prepend({{ sex }}_children, if(
                {{ sex }}_migration_factor is null and {{ sex }}_out_migration_factor is null,
                changed.{{ sex }}_ratios,
                [
                    -- Migration is what a ratio holds beyond survival.
                    greatest(0, ratio + (ratio - {{ sex }}_survival[k]) * (
                        coalesce({{ sex }}_migration_factor[k], 1)
                        * if(ratio < {{ sex }}_survival[k], coalesce({{ sex }}_out_migration_factor[k], 1), 1) - 1
                    ))
                    for ratio, k in changed.{{ sex }}_ratios
                ]
            )[2:]) as {{ sex }}_ratios,
            [
                coalesce(changed.{{ sex }}_arrivals[k], 0) + coalesce({{ sex }}_households[k], 0)
                + coalesce(estate_people[k], 0) - if(k = 1, {{ sex }}_children * mothers_absent, 0)
                for people, k in coalesce(changed.{{ sex }}_arrivals, {{ sex }}_households, estate_people)
            ] as {{ sex }}_arrivals,
        {% endfor %}
        mothers_from as mother_age_from,
        mothers_to as mother_age_to
    from changed
{%- endmacro %}
