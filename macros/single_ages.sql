{# Between age vectors in single ages and in the groups of a five-year step. #}

{# Single ages added up into groups, with everyone from `top_age` up in the last. #}
{% macro in_groups(single_ages, top_age) -%}
    list_append(
        list_transform(
            range(0, {{ top_age }}, {{ step_years() }}),
            lambda first_age: {% for year in range(step_years() | int) -%}
                {{ ' + ' if year }}{{ at_age(single_ages, 'first_age + ' ~ year, 1) }}
            {%- endfor %}
        ),
        {{ sum_from(single_ages, top_age, 1) }}
    )
{%- endmacro %}

{# Groups spread evenly over their single ages. The open group stays whole. #}
{% macro spread_evenly(groups, width=1) -%}
    list_transform(
        {{ ages_up_to(open_age(groups), width) }},
        lambda age: {{ at_age(groups, 'age') }} * if(age < {{ open_age(groups) }}, {{ width }} / {{ step_years() }}, 1)
    )
{%- endmacro %}

{#
Single ages scaled so that they add up to `groups`. `own_groups` is what they add up to now, with the same open group.
A group in which they have no one is spread evenly.
#}
{% macro scaled_to_groups(single_ages, own_groups, groups) -%}
    {%- set group = 'least(' ~ age_position(age_at('k', 1)) ~ ', len(' ~ groups ~ '))' -%}
    [
        if(
            {{ own_groups }}[{{ group }}] > 0,
            people / {{ own_groups }}[{{ group }}],
            1 / if({{ group }} < len({{ groups }}), {{ step_years() }}, len({{ single_ages }}) - {{ open_age(groups) }})
        ) * {{ groups }}[{{ group }}]
        for people, k in {{ single_ages }}
    ]
{%- endmacro %}

{#
Five-year ratios as one-year ones, up to `top_age`. The cohort that ends in the group from age x passes the ages around
x, so a year's ratio into x is the fifth root of that group's. The ages between two groups lie on a straight line.
The first element is a fifth of the children.
#}
{% macro as_one_year_ratios(ratios, top_age) -%}
    {%- set n = step_years() -%}
    list_transform({{ ages_up_to(top_age, 1) }}, lambda age: if(
        age = 0,
        {{ at_age(ratios, 0) }} / {{ n }},
        pow(
            (1 - age % {{ n }} / {{ n }}) * {{ at_age(ratios, 'least(greatest(age, ' ~ n ~ '), ' ~ open_age(ratios) ~ ')') }}
            + age % {{ n }} / {{ n }} * {{ at_age(ratios, 'least(age + ' ~ n ~ ', ' ~ open_age(ratios) ~ ')') }},
            1 / {{ n }}
        )
    ))
{%- endmacro %}

{#
Scales yearly projections so that they add up to their five-year ones, by sex and group, on the dates that they share.
Between two such dates, each cohort's factor runs in a straight line from the one to the other. After the last, it holds.

    years    has the key of project_cohorts, step (in years), male, female, and kept_until: the last step that is
             to stay as it is
    targets  has the key, step (in years), male and female (in groups)

A projection without targets is returned as it is.
#}
{% macro scaled_to_five_years(years, targets) -%}
    {%- set key = 'series, base_date, method, scenario, area_code' -%}
    {%- set sexes = ['male', 'female'] -%}
    {%- set n = step_years() -%}
    with shared_dates as materialized (
        select
            {{ key }}, step,
            least({{ open_age('years.male', 1) }}, {{ open_age('targets.male') }}) as top_age,
            {% for sex in sexes %}
                {{ in_groups('years.' ~ sex, 'top_age') }} as {{ sex }}_own,
                {{ fold_ages('targets.' ~ sex, 'top_age') }} as {{ sex }}_target,
                [if(own > 0, {{ sex }}_target[k] / own, 1) for own, k in {{ sex }}_own] as {{ sex }}_factors,
                {{ scaled_to_groups('years.' ~ sex, sex ~ '_own', sex ~ '_target') }} as {{ sex }}{{ ',' if not loop.last }}
            {% endfor %}
        from {{ years }} as years
        inner join {{ targets }} as targets using ({{ key }}, step)
    ),

    periods as (
        select
            {{ key }},
            step as opening_step,
            lead(step) over one_run as closing_step,
            {% for sex in sexes %}
                -- By the group that a cohort reaches at the period's end. The newborn follow the youngest before them.
                list_prepend({{ sex }}_factors[1], {{ sex }}_factors) as {{ sex }}_opening,
                lead(list_append({{ sex }}_factors, {{ sex }}_factors[-1])) over one_run
                    as {{ sex }}_closing{{ ',' if not loop.last }}
            {% endfor %}
        from shared_dates
        window one_run as (partition by {{ key }} order by step)
    ),

    between_dates as (
        select
            {{ key }}, step, male, female,
            opening_step + {{ n }} - step as years_left,
            greatest(opening_step, kept_until) as from_step,
            greatest(step - from_step, 0) / greatest(closing_step - from_step, 1) as part_done,
            {% for sex in sexes %}
                [
                    coalesce(factor + part_done * ({{ sex }}_closing[k] - factor), factor)
                    for factor, k in {{ sex }}_opening
                ] as {{ sex }}_factors{{ ',' if not loop.last }}
            {% endfor %}
        from {{ years }}
        inner join periods using ({{ key }})
        where step > opening_step and step < coalesce(closing_step, step + 1)
    )

    select {{ key }}, step, male, female from shared_dates
    union all
    select
        {{ key }}, step,
        {% for sex in sexes %}
            [
                people * coalesce(
                    if(k < len({{ sex }}), {{ at_age(sex ~ '_factors', 'greatest(' ~ age_at('k', 1) ~ ' + years_left, 0)') }}, null),
                    {{ sex }}_factors[-1]
                )
                for people, k in {{ sex }}
            ] as {{ sex }}{{ ',' if not loop.last }}
        {% endfor %}
    from between_dates
    union all
    select {{ key }}, step, male, female from {{ years }}
    anti join periods using ({{ key }})
{%- endmacro %}

{# Whether vectors of this width and open group can give the band from the column age_from through age_to. #}
{% macro resolves_band(top_age, width) -%}
    (
        age_from % {{ width }} = 0
        and coalesce(age_to + 1, 0) % {{ width }} = 0
        and coalesce(age_to + 1, age_from) <= {{ top_age }}
    )
{%- endmacro %}

{# The people of that band. #}
{% macro in_band(vector, width) -%}
    list_sum({{ vector }}[{{ age_position('age_from', width) }}:coalesce({{ age_position('age_to', width) }}, -1)])
{%- endmacro %}
