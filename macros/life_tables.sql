{#
A life table travels as one list, `above`, which holds T(x): the years that a newborn will live from age x on. The list
starts one step before birth, where negative ages stand for those not yet born. These macros read it by age.
#}
{% macro youngest_listed_age() -%}
    (-{{ step_years() }})
{%- endmacro %}

{% macro oldest_listed_age() -%}
    135
{%- endmacro %}

{# T(x). #}
{% macro years_lived_above(table, age) -%}
    {{ table }}[{{ age }} - {{ youngest_listed_age() }} + 1]
{%- endmacro %}

{# L(x): the table's stationary population in the age group from `age`, which has no upper end if `is_open`. #}
{% macro person_years(table, age, is_open) -%}
    ({{ years_lived_above(table, age) }} - if({{ is_open }}, 0, {{ years_lived_above(table, age ~ ' + ' ~ step_years()) }}))
{%- endmacro %}

{# l(x): the share who reach a birthday, as the mean of the years lived on either side of it. #}
{% macro survivors(table, age) -%}
    if({{ age }} = 0, 1, ({{ years_lived_above(table, age ~ ' - 1') }} - {{ years_lived_above(table, age ~ ' + 1') }}) / 2)
{%- endmacro %}

{# m(x): deaths a year per person in the age group. #}
{% macro group_death_rate(table, age, is_open) -%}
    ({{ survivors(table, age) }} - if({{ is_open }}, 0, {{ survivors(table, age ~ ' + ' ~ step_years()) }}))
    / nullif({{ person_years(table, age, is_open) }}, 0)
{%- endmacro %}

{# L(x + years) / L(x): the share of the age group that lives `years` longer. #}
{% macro stationary_survival(table, age, is_open, years) -%}
    coalesce({{ person_years(table, age ~ ' + ' ~ years, is_open) }} / nullif({{ person_years(table, age, is_open) }}, 0), 0)
{%- endmacro %}

{# The survival of the cohort in the columns age_at_end and is_open, through a whole period at one table's rates. #}
{% macro period_survival(table) -%}
    {{ stationary_survival(table, 'age_at_end - ' ~ step_years(), 'is_open', step_years()) }}
{%- endmacro %}

{# The same cohort's survival through one year of the period: the column cohort_year, counted from 0. #}
{% macro one_year_survival(table) -%}
    {{ stationary_survival(table, 'age_at_end - ' ~ step_years() ~ ' + cohort_year', 'is_open', 1) }}
{%- endmacro %}

{# A period's survival, or a ratio of two, spread evenly over its years. #}
{% macro per_year(ratio) -%}
    pow({{ ratio }}, 1 / {{ step_years() }})
{%- endmacro %}

{# q(x): the probability of dying in an age interval, from its death rate and the mean years lived in it by those who die. #}
{% macro death_probability(rate, width, years_lived) -%}
    least({{ width }} * {{ rate }} / (1 + ({{ width }} - {{ years_lived }}) * {{ rate }}), 1)
{%- endmacro %}

{# Share of its calendar year's deaths that fall before a date: γ on 1 October, and linear on either side. #}
{% macro deaths_share_before(day, gamma='settings.deaths_share_before_october') -%}
    list_sum(list_transform(
        [month({{ day }}) - 1 + (day({{ day }}) - 1) / day(last_day({{ day }}))],
        lambda months: least(months / 9, 1) * {{ gamma }} + greatest(months - 9, 0) / 3 * (1 - {{ gamma }})
    ))
{%- endmacro %}

{# A date on a clock that runs with the deaths: 1 October 2020 is 2020 + γ. Needs `settings` in scope. #}
{% macro time_in_deaths(day) -%}
    (year({{ day }}) + {{ deaths_share_before(day) }})
{%- endmacro %}

{# Weight of the earlier of the two calendar years that a year starting on `day` spans. Needs `settings` in scope. #}
{% macro earlier_year_weight(day) -%}
    if(
        settings.printed_year_weights and month({{ day }}) = 10,
        settings.deaths_share_before_october,
        1 - {{ deaths_share_before(day) }}
    )
{%- endmacro %}

{# Whether an observed life table is evidence: more than half of its year must be. #}
{% macro is_table_in_view() -%}
    (basis = 'projected' or make_date(year, 7, 1) <= {{ evidence_cutoff() }})
{%- endmacro %}

{# An age vector of survival ratios for a lower open group. Lines that use it carry `noqa: PRS`, as with open_survival. #}
{% macro fold_survival(ratios, top_age) -%}
    list_append({{ ratios }}[:{{ age_position(top_age) }} - 1], {{ open_survival(ages_from(ratios, top_age)) }})
{%- endmacro %}
