{# The 80% interval around the column population. Reads half_width and interval_source from int_interval_widths. #}
{% macro interval_columns() -%}
    population / exp(half_width) as lower_80,
    population * exp(half_width) as upper_80,
    interval_source
{%- endmacro %}
