{#
An age vector is a list with one element per five-year group: element 1 is ages 0-4, and the last is the open group.
One row then holds a whole population, which makes a projection of many areas cheap.
#}

{# The element that holds an age. #}
{% macro age_position(age) -%}
    ({{ age }} // 5 + 1)
{%- endmacro %}

{# The vector with everyone from `top_age` up in one open group. #}
{% macro fold_ages(vector, top_age) -%}
    list_append({{ vector }}[:{{ top_age }} // 5], list_sum({{ vector }}[{{ age_position(top_age) }}:]))
{%- endmacro %}

{# People of both sexes from one age up, or null if the open group starts below it. Reads the columns male and female. #}
{% macro people_from(age) -%}
    (list_sum(male[{{ age_position(age) }}:]) + list_sum(female[{{ age_position(age) }}:]))
{%- endmacro %}

{# Adds up the vectors male and female, which have one length within a key. #}
{% macro sum_vectors(relation, keys) -%}
    select
        {{ keys }},
        list(male order by age_position) as male,
        list(female order by age_position) as female
    from (
        select {{ keys }}, age_position, sum(male) as male, sum(female) as female
        from (
            select
                {{ keys }},
                generate_subscripts(male, 1) as age_position,
                unnest(male) as male,
                unnest(female) as female
            from {{ relation }}
        )
        group by all
    )
    group by all
{%- endmacro %}

{# Turns two vectors into rows: the given columns, then sex, age_from, age_to and `value`. Keeps the rows' order. #}
{% macro unnest_cells(relation, columns, male, female, value) -%}
    select
        {{ columns }},
        if(cell < age_groups, 'male', 'female') as sex,
        cast(cell % age_groups * 5 as integer) as age_from,
        if(cell % age_groups < age_groups - 1, age_from + 4, null) as age_to,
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

{# A map from age to value as a vector up to the column top_age, null where the map has no entry. #}
{% macro by_age_to_vector(by_age) -%}
    list_transform(generate_series(0, top_age, 5), lambda age: {{ by_age }}[cast(age as integer)])
{%- endmacro %}

{# People of both sexes in a span of whole age groups, or null if the open group starts within it. #}
{% macro people_between(age_from, age_to) -%}
    if(
        len(male) > {{ age_position(age_to) }},
        list_sum(male[{{ age_position(age_from) }}:{{ age_position(age_to) }}])
        + list_sum(female[{{ age_position(age_from) }}:{{ age_position(age_to) }}]),
        null
    )
{%- endmacro %}
