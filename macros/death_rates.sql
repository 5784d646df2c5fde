{#
Joins the survival ratios of the oldest age groups into the ratio of one wider open group. `ratios` is a list in order of
age that ends with the ratio into the open group. Those into 90-94, 95-99 and 100+ give S(85+ -> 90+) = L(90+) / L(85+).
sqlfluff cannot parse a lambda of two parameters, so lines that use this macro carry `noqa: PRS`.
#}
{% macro open_survival(ratios) -%}
    list_reduce(list_reverse({{ ratios }}), lambda older, ratio: coalesce(ratio / nullif(1 - older + ratio, 0), 0))
{%- endmacro %}

{# Death rates divide by survival ratios, so a lower ratio counts as this one. #}
{% macro lowest_survival() -%}
    0.05
{%- endmacro %}

{#
Steps 1 and 2 of Suga and others (2020): an age vector of death rates per five years, open from `open_age`, out of
survival ratios that run at least one group further. With S(x) the ratio into the group x, the stationary population is
L(0) = S(0) and L(x) = L(x-5) * S(x), and L cancels out of the paper's rates:

    m(0)   = (2 - L(0) - L(5)) / (2 L(0))           = ((2 - S(0)) / S(0) - S(5)) / 2
    m(x)   = (L(x-5) - L(x+5)) / (2 L(x))           = (1 / S(x) - S(x+5)) / 2
    m(85+) = (L(80) + L(85)) / (2 (L(85) + L(90+))) = (1 / S(85) + 1) * (1 - S(85+ -> 90+)) / 2
#}
{% macro death_rates(ratios, open_age) -%}
    {%- set open_group = age_position(open_age) -%}
    list_append(
        [
            (if(k = 1, 2 - s, 1) / greatest(s, {{ lowest_survival() }}) - {{ ratios }}[k + 1]) / 2
            for s, k in {{ ratios }}[:{{ open_group }} - 1]
        ],
        (1 / greatest({{ ratios }}[{{ open_group }}], {{ lowest_survival() }}) + 1)
        * (1 - {{ open_survival(ratios ~ '[' ~ open_group ~ ' + 1:]') }}) / 2
    )
{%- endmacro %}

{# The length of a period in years, to the nearest month, so that leap days do not make periods unequal. #}
{% macro years_between(period_start, period_end) -%}
    (greatest(round(({{ period_end }} - {{ period_start }}) / 30.4375), 1) / 12)
{%- endmacro %}
