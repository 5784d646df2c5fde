{# Probability of dying in an age interval, from its death rate and the mean years lived in it by those who die. #}
{% macro death_probability(rate, width, years_lived) -%}
    least({{ width }} * {{ rate }} / (1 + ({{ width }} - {{ years_lived }}) * {{ rate }}), 1)
{%- endmacro %}


{# The oldest age in the lists `above` of int_table_years, which hold T(x) for x = -5, -4, ... #}
{% macro oldest_listed_age() -%}
    135
{%- endmacro %}


{#
    Share of a life table's stationary population aged `age` to `age + 4`, or `age` and over if `is_open`, that lives
    `years` longer. Ages below zero stand for those not yet born, so that age -5 gives birth -> 0-4.
#}
{% macro stationary_survival(above, age, is_open, years) -%}
    coalesce(
        ({{ above }}[{{ age }} + {{ years }} + 6] - if({{ is_open }}, 0, {{ above }}[{{ age }} + {{ years }} + 11]))
        / nullif({{ above }}[{{ age }} + 6] - if({{ is_open }}, 0, {{ above }}[{{ age }} + 11]), 0),
        0
    )
{%- endmacro %}


{# Share of its calendar year's deaths that fall before a date: `gamma` on 1 October, and linear on either side. #}
{% macro deaths_share_before(day, gamma) -%}
    list_sum(list_transform(
        [month({{ day }}) - 1 + (day({{ day }}) - 1) / day(last_day({{ day }}))],
        lambda months: least(months / 9, 1) * {{ gamma }} + greatest(months - 9, 0) / 3 * (1 - {{ gamma }})
    ))
{%- endmacro %}


{# Weight of the earlier of the two calendar years that a year starting on `day` spans. Needs `settings` in scope. #}
{% macro earlier_year_weight(day) -%}
    if(
        settings.printed_year_weights and month({{ day }}) = 10,
        settings.deaths_share_before_october,
        1 - {{ deaths_share_before(day, 'settings.deaths_share_before_october') }}
    )
{%- endmacro %}
