{% macro years_after(date, years) -%}
    cast({{ date }} + to_years(cast({{ years }} as integer)) as date)
{%- endmacro %}

{# The date some projection steps later, or earlier if `steps` is negative. #}
{% macro steps_after(date, steps, width=step_years()) -%}
    {{ years_after(date, width ~ ' * (' ~ steps ~ ')') }}
{%- endmacro %}

{# Whether a date lies within the setting pair_tolerance_months of the date that it should be. #}
{% macro is_near(date, wanted) -%}
    {{ date }} between {{ wanted }} - to_months(pair_tolerance_months) and {{ wanted }} + to_months(pair_tolerance_months)
{%- endmacro %}
