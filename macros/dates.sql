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

{# The last date whose observations are evidence. Later ones are ignored everywhere. #}
{% macro evidence_cutoff() -%}
    (select coalesce(evidence_date, base_date, date 'infinity') from {{ ref('stg_settings') }})
{%- endmacro %}

{# The last date that a series may be projected from. #}
{% macro base_cutoff() -%}
    (select least(evidence_date, base_date, date 'infinity') from {{ ref('stg_settings') }})
{%- endmacro %}

{# The date that lies as far after a backtest's base date as `last_date` lies after the real run's. #}
{% macro with_same_lead(base_date, real_base_date, last_date) -%}
    greatest({{ base_date }}, if(
        {{ base_date }} = {{ real_base_date }}, {{ last_date }},
        cast({{ base_date }} + age({{ last_date }}, {{ real_base_date }}) as date)
    ))
{%- endmacro %}
