{#
For each area, the nearest area at or above it that has a row in `holders`. A district without a life table finds its
town's this way, or else its prefecture's.

    keys      columns of `holders` that are each searched on their own, such as ['series', 'sex']
    carry     further columns of the holder's row to bring along
    seekers   a relation with the areas to search for, matched on area_code and `seeker_keys`. By default, all areas.
    above     true to pass over the area itself

Returns the keys, area_code, ancestor_code, distance (0 for the area itself) and the carried columns. An area without
such an ancestor has no row.
#}
{% macro nearest_ancestor(holders, keys=[], carry=[], seekers=none, seeker_keys=[], above=false) -%}
    select
        {% for key in keys %}holder.{{ key }}, {% endfor %}
        line.area_code,
        arg_min(line.ancestor_code, line.distance) as ancestor_code,
        {% for column in carry %}arg_min_null(holder.{{ column }}, line.distance) as {{ column }}, {% endfor %}
        min(line.distance) as distance
    from {{ ref('int_area_lineage') }} as line
    inner join {{ holders }} as holder on line.ancestor_code = holder.area_code
    {% if seekers is not none %}
        semi join {{ seekers }} as seeker
            on line.area_code = seeker.area_code
            {% for key in seeker_keys %} and holder.{{ key }} = seeker.{{ key }}{% endfor %}
    {% endif %}
    {% if above %}where line.distance > 0{% endif %}
    group by all
{%- endmacro %}

{#
Which areas make up which, within `keys`. An area of `parts` counts in each of its ancestors up to the first that is in
`parts` itself, so no one is counted twice. Given `wholes`, it climbs only through the areas of that relation.
Returns the keys, area_code (the whole) and part_code.
#}
{% macro parts_of(parts, keys, wholes=none) -%}
    {%- set key_list = keys | join(', ') -%}
    with recursive listed_parts as (
        select distinct {{ key_list }}, area_code from {{ parts }}
    ),

    climbed as (
        select {{ key_list }}, area_code, area_code as part_code, 0 as height from listed_parts
        union all
        select *
        from (
            select {{ key_list }}, parent_code as area_code, part_code, height + 1
            from climbed
            inner join (select area_code, parent_code from {{ ref('int_areas') }}) using (area_code)
            where parent_code is not null and height < {{ deepest_hierarchy() }}
        )
        anti join listed_parts using ({{ key_list }}, area_code)
        {% if wholes is not none %}semi join {{ wholes }} using ({{ key_list }}, area_code){% endif %}
    )

    select * exclude (height) from climbed where height > 0
{%- endmacro %}

{#
Sums the rows of `relation` up the hierarchy, and returns the sums alone.

    keys        columns within which areas make up their ancestors, such as ['series', 'reference_date']
    by          further columns to keep apart, such as ['sex']
    sums        numbers to add up
    vectors     age vectors to add up, all of one length within a row
    aggregates  anything else to take over the parts, such as ['min(cover) as cover']
    parts       the result of parts_of. By default every ancestor without rows of its own is a sum.
    complete    true to leave out a sum unless all its parts have the row
    fold        true where the parts' open groups may differ: the sum has the lowest

Returns the keys, area_code, the `by` columns, the sums, vectors and aggregates, and part_count.
#}
{% macro sum_up(relation, keys, by=[], sums=[], vectors=[], aggregates=[], parts=none, complete=false, fold=false) -%}
    {%- set key_list = keys | join(', ') -%}
    {%- set row_key = (keys + ['area_code'] + by) | join(', ') -%}
    with memberships as (
        {% if parts is none %}{{ parts_of(relation, keys) }}
        {% else %}select {{ key_list }}, area_code, part_code from {{ parts }}{% endif %}
    ),

    part_rows as not materialized (
        select *
        from (select * rename (area_code as part_code) from {{ relation }})
        inner join memberships using ({{ key_list }}, part_code)
    ),

    whole_rows as (
        select
            {{ row_key }},
            {% for column in sums %}fsum({{ column }}) as {{ column }}, {% endfor %}
            {% for aggregate in aggregates %}{{ aggregate }}, {% endfor %}
            {% if fold %}min(len({{ vectors[0] }})) as shortest, {% endif %}
            count(*) as part_count
        from part_rows
        group by all
    )

    select * {% if fold %}exclude (shortest){% endif %}
    from whole_rows
    {% if vectors %}
        inner join ({{ sum_vectors(
            '(select * from part_rows inner join (select ' ~ row_key ~ ', shortest from whole_rows) using (' ~ row_key ~ '))'
            if fold else 'part_rows',
            row_key, vectors, 'shortest' if fold else none
        ) }}) using ({{ row_key }})
    {% endif %}
    {% if complete %}
        semi join (select {{ key_list }}, area_code, count(*) as part_count from memberships group by all)
            using ({{ key_list }}, area_code, part_count)
    {% endif %}
{%- endmacro %}

{# The readers refuse cycles of stated parents. This bound ends one that closes through a derived parent. #}
{% macro deepest_hierarchy() -%}
    20
{%- endmacro %}
