{#
Restates counts on today's areas: each old code's measures go to its successors by their shares, and are summed there.
`keys` lists the other columns to keep, the date column among them.

A town that joined a ward also counts in the ward's city, if the city has rows of its own. On a date when the ward did
not exist yet, the town counts in the city alone, so that it is not mistaken for the whole ward.
#}
{% macro on_current_areas(relation, date_column, keys, measures) -%}
    {%- set snapshot = (['series'] if 'series' in keys else []) + [date_column] -%}
    with given as not materialized (
        select * from {{ relation }}
    ),

    mapping as (
        select
            area_mapping.*,
            if(areas.level = 'ward' and area_mapping.old_code not like '__1__', areas.parent_code, null) as city_code
        from {{ ref('int_area_mapping') }} as area_mapping
        inner join {{ ref('int_areas') }} as areas using (area_code)
    ),

    touched_codes as (
        select unnest([old_code, area_code, coalesce(city_code, area_code)]) as area_code from mapping
    ),

    touched as (
        select * from given semi join touched_codes using (area_code)
    ),

    present as (
        select {{ snapshot | join(', ') }}, list(distinct area_code) as codes_present
        from touched
        group by all
    ),

    moved as (
        select
            {% for key in keys %}touched.{{ key }}, {% endfor %}
            {% for measure in measures %}touched.{{ measure }} * coalesce(mapping.share, 1) as {{ measure }}, {% endfor %}
            unnest(case
                when mapping.old_code is null then [touched.area_code]
                when mapping.city_code is null then [mapping.area_code]
                when not list_contains(codes_present, mapping.area_code) then [mapping.city_code]
                when list_contains(codes_present, mapping.city_code) then [mapping.area_code, mapping.city_code]
                else [mapping.area_code]
            end) as area_code
        from touched
        inner join present using ({{ snapshot | join(', ') }})
        left join mapping
            on touched.area_code = mapping.old_code
            and touched.{{ date_column }} >= mapping.valid_from
            and touched.{{ date_column }} < mapping.valid_before
    )

    select area_code, {{ (keys + measures) | join(', ') }}
    from given
    anti join touched_codes using (area_code)
    union all
    select area_code, {{ keys | join(', ') }}{% for measure in measures %}, sum({{ measure }}){% endfor %}
    from moved
    group by all
{%- endmacro %}

{#
Puts rates under today's codes. Rates do not add up, so within `keys` an area keeps its own rows, or else takes those of
its predecessor with the lowest code.
#}
{% macro under_current_codes(relation, keys) -%}
    select given.* replace (coalesce(mapping.area_code, given.area_code) as area_code)
    from {{ relation }} as given
    left join {{ ref('int_area_mapping') }} as mapping
        on given.area_code = mapping.old_code and not isfinite(mapping.valid_before)
    qualify dense_rank() over (
        partition by coalesce(mapping.area_code, given.area_code){% for key in keys %}, given.{{ key }}{% endfor %}
        order by mapping.old_code nulls first
    ) = 1
{%- endmacro %}
