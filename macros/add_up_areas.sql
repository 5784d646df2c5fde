{#
One age vector for every area of int_death_areas: its own, or where it `is_sum`, the sum of its parts' vectors. A sum is
left out unless all its parts have the row. Returns series, area_code, step, the other `keys` and `vector`.
#}
{% macro add_up_areas(relation, keys, vector) -%}
    with death_areas as (
        select * from {{ ref('int_death_areas') }}
    ),

    parts as (
        select *, count(*) over (partition by series, step, whole_code) as part_count
        from (select series, area_code, step, unnest(adds_to) as whole_code from death_areas)
        where whole_code != area_code
    ),

    cells as (
        select series, whole_code, step, {{ keys }}, age_position, sum(cell) as cell
        from (
            select *, generate_subscripts({{ vector }}, 1) as age_position, unnest({{ vector }}) as cell
            from {{ relation }}
            inner join parts using (series, area_code, step)
        )
        group by all
        having count(*) = any_value(part_count)
    )

    select series, area_code, step, {{ keys }}, {{ vector }}
    from {{ relation }}
    semi join (select * from death_areas where not is_sum) using (series, area_code, step)
    union all
    select series, whole_code, step, {{ keys }}, list(cell order by age_position)
    from cells
    group by all
{%- endmacro %}
