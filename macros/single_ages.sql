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

{# The factor of the cohort at element `k` of `people`, from a row of int_yearly_factors. The open group takes the last. #}
{% macro cohort_factor(factors, people) -%}
    {{ factors }}[if(
        k < len({{ people }}),
        least({{ age_position('greatest(' ~ age_at('k', 1) ~ ' + years_left, 0)') }}, len({{ factors }})),
        -1
    )]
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
