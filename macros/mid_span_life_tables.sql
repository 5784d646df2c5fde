{#
The life table that stands for the nation in each span of time: that of the year in which the span's middle falls, or
the nearest one, the earlier of two. Without national tables, those of the highest area that has any stand in.
`spans` has span_start and span_end. Returns those two and the columns of fct_life_tables.
#}
{% macro mid_span_life_tables(spans) -%}
    with highest_area as (
        select area_code from {{ ref('int_areas') }}
        semi join {{ ref('int_published_life_tables') }} using (area_code)
        order by depth, area_code
        limit 1
    ),

    its_tables as (
        select * from {{ ref('int_published_life_tables') }}
        semi join highest_area using (area_code)
    ),

    nearest_years as (
        select
            span_start,
            span_end,
            sex,
            arg_min(year, (abs(year - year(span_start + cast((span_end - span_start) // 2 as integer))), year)) as year
        from (select distinct span_start, span_end from {{ spans }})
        cross join (select distinct year, sex from its_tables)
        group by span_start, span_end, sex
    )

    select * from nearest_years
    inner join its_tables using (year, sex)
{%- endmacro %}
