{#
An age vector is a list with one element per age group: the first starts at birth, and the last is the open group.
One row then holds a whole population, which makes a projection of many areas cheap.

Models speak of ages, and these macros turn them into positions. `width` is the years in a group: 1 for single ages.
#}

{# The years in a projection step, and so in an age group, unless a model asks for another width. #}
{% macro step_years() -%}
    5
{%- endmacro %}

{# The element that holds an age. #}
{% macro age_position(age, width=step_years()) -%}
    (({{ age }}) // {{ width }} + 1)
{%- endmacro %}

{# The age at which an element's group starts. #}
{% macro age_at(position, width=step_years()) -%}
    cast(({{ position }} - 1) * {{ width }} as integer)
{%- endmacro %}

{# The age at which the open group starts. #}
{% macro open_age(vector, width=step_years()) -%}
    {{ age_at('len(' ~ vector ~ ')', width) }}
{%- endmacro %}

{# The first age of each group, from birth to the open group. #}
{% macro ages_up_to(top_age, width=step_years()) -%}
    cast(generate_series(0, {{ top_age }}, {{ width }}) as integer [])
{%- endmacro %}

{# The value of the group that holds an age. #}
{% macro at_age(vector, age, width=step_years()) -%}
    {{ vector }}[{{ age_position(age, width) }}]
{%- endmacro %}

{# The groups from one age up, as a list. #}
{% macro ages_from(vector, age, width=step_years()) -%}
    {{ vector }}[{{ age_position(age, width) }}:]
{%- endmacro %}

{# Everyone from one age up, or null if the open group starts below it. #}
{% macro sum_from(vector, age, width=step_years()) -%}
    list_sum({{ ages_from(vector, age, width) }})
{%- endmacro %}

{# Everyone in the groups from `age_from` through `age_to`, or null if the open group starts within them. #}
{% macro sum_between(vector, age_from, age_to, width=step_years()) -%}
    if(
        len({{ vector }}) > {{ age_position(age_to, width) }},
        list_sum({{ vector }}[{{ age_position(age_from, width) }}:{{ age_position(age_to, width) }}]),
        null
    )
{%- endmacro %}

{# The same two sums for both sexes. They read the columns male and female. #}
{% macro people_from(age, width=step_years()) -%}
    ({{ sum_from('male', age, width) }} + {{ sum_from('female', age, width) }})
{%- endmacro %}

{% macro people_between(age_from, age_to, width=step_years()) -%}
    ({{ sum_between('male', age_from, age_to, width) }} + {{ sum_between('female', age_from, age_to, width) }})
{%- endmacro %}

{# The vector with everyone from `top_age` up in one open group. #}
{% macro fold_ages(vector, top_age, width=step_years()) -%}
    list_append({{ vector }}[:({{ top_age }}) // {{ width }}], {{ sum_from(vector, top_age, width) }})
{%- endmacro %}

{# The cohorts that the next step takes into each group but the first. The two oldest both end in the open group. #}
{% macro cohorts_ageing(vector) -%}
    list_append({{ vector }}[:-3], {{ vector }}[-2] + {{ vector }}[-1])
{%- endmacro %}

{# A map from age to value as a vector up to the column top_age, null where the map has no entry. #}
{% macro by_age_to_vector(by_age, width=step_years()) -%}
    list_transform({{ ages_up_to('top_age', width) }}, lambda age: {{ by_age }}[age])
{%- endmacro %}

{# Adds up vectors within `keys`. They have one length, unless `length` names the one to fold them to. #}
{% macro sum_vectors(relation, keys, vectors=['male', 'female'], length=none) -%}
    {%- set position = 'generate_subscripts(' ~ vectors[0] ~ ', 1)' -%}
    select {{ keys }}{% for vector in vectors %}, list({{ vector }} order by age_position) as {{ vector }}{% endfor %}
    from (
        select {{ keys }}, age_position{% for vector in vectors %}, sum({{ vector }}) as {{ vector }}{% endfor %}
        from (
            select
                {{ keys }},
                {{ position if length is none else 'least(' ~ position ~ ', ' ~ length ~ ')' }} as age_position
                {%- for vector in vectors %}, unnest({{ vector }}) as {{ vector }}{% endfor %}
            from {{ relation }}
        )
        group by all
    )
    group by all
{%- endmacro %}

{# Turns two vectors into rows: the given columns, then sex, age_from, age_to and `value`. Keeps the rows' order. #}
{% macro unnest_cells(relation, columns, male, female, value, width=step_years()) -%}
    select
        {{ columns }},
        if(cell < age_groups, 'male', 'female') as sex,
        cast(cell % age_groups * {{ width }} as integer) as age_from,
        if(cell % age_groups < age_groups - 1, age_from + {{ width }} - 1, null) as age_to,
        {{ value }}
    from (
        select
            {{ columns }},
            len({{ male }}) as age_groups,
            unnest(range(2 * len({{ male }}))) as cell,
            unnest({{ male }} || {{ female }}) as {{ value }}
        from {{ relation }}
    )
{%- endmacro %}
