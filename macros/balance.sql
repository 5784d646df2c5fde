{#
How far a run holds mortality at the level behind its change ratios, from 0 to 1: see int_run_survival.
`kept` is the share of the old people's migration that its scenario keeps.
#}
{% macro held_share(method, kept='1') -%}
    if({{ method }} in ('ccr', 'parent_ccr'), {{ kept }}, 0)
{%- endmacro %}

{# That share, from an age vector of the lever migration_factor. #}
{% macro migration_kept(factors) -%}
    least(greatest({{ factors }}[-1], 0), 1)
{%- endmacro %}

{# Each such share that occurs, as the column `kept`. The baseline keeps all. #}
{% macro shares_kept() -%}
    select 1e0 as kept
    union distinct
    select {{ migration_kept('female') }} from {{ ref('int_scenario_effects') }}
    where lever = 'migration_factor' and width = {{ step_years() }}
{%- endmacro %}

{# A cohort's deaths for each of its people at the period's start or, if the column is_end, at its end. #}
{% macro deaths_per_head(ratio) -%}
    {%- set half_period = 'sqrt(greatest(' ~ ratio ~ ', ' ~ lowest_survival() ~ '))' -%}
    if(is_end, 1 / {{ half_period }} - 1, 1 - {{ ratio }} / {{ half_period }})
{%- endmacro %}

{# The people whom the next step takes into the open group. #}
{% macro open_cohort(vector) -%}
    ({{ vector }}[-2] + {{ vector }}[-1])
{%- endmacro %}

{#
Whether children make up their parent: within the setting cover_tolerance_pct, and what rounding explains. Rounding the
40 or so cells of each of n children moves their sum by less than sqrt(25 n) persons.
#}
{% macro makes_up(children_total, total, child_count) -%}
    abs({{ children_total }} - {{ total }})
    <= cover_tolerance_pct / 100 * {{ total }} + least(sqrt(25 * {{ child_count }}), ({{ children_total }}) / 100)
{%- endmacro %}

{# The age vector scaled to a total, if there is one. #}
{% macro scaled_to(vector, total) -%}
    list_transform({{ vector }}, lambda cell: cell * coalesce({{ total }} / nullif(list_sum({{ vector }}), 0), 1))
{%- endmacro %}

{# A survival ratio with its deaths times a factor, as far as the scenario keeps migration: the column `kept`. #}
{% macro with_control(ratio, factor) -%}
    greatest(1 - (1 - {{ ratio }}) * (1 + kept * (coalesce({{ factor }}, 1) - 1)), 0)
{%- endmacro %}
