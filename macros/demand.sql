{# The one measure that needs no input of its own, and of which there is at most one to a person. #}
{% macro households() -%}
    'households'
{%- endmacro %}

{# How many years of drift at its present pace a level gains in `years`, as the drift fades. Reads the settings. #}
{% macro drift_years(years) -%}
    coalesce(demand_drift_years * tanh(({{ years }}) / nullif(demand_drift_years, 0)), 0)
{%- endmacro %}

{% macro years_from(earlier, later) -%}
    (({{ later }} - {{ earlier }}) / 365.25)
{%- endmacro %}

{#
What the rates alone give: each sex and age's rate times its people. `people` has measure, area_code, base_date,
is_backtest, reference_date, age_width and the age vectors male and female. Returns its other columns, population and
by_rates, for the areas that have rates.

A user's rates that reach beyond the base date state a path, which is followed along straight lines. Otherwise, and in
a backtest, the rates in force on the base date hold for every date.
#}
{% macro demand_by_rates(people) -%}
    select
        * exclude (male, female, male_rates, female_rates, male_change, female_change, years_on),
        {{ people_from(0) }} as population,
        list_dot_product(male, male_rates) + list_dot_product(female, female_rates) + if(
            years_on > 0,
            years_on * (list_dot_product(male, male_change) + list_dot_product(female, female_change)),
            0
        ) as by_rates
    from (
        select
            people.* exclude (is_path, rate_day, rate_code),
            rates.male_rates, rates.female_rates, rates.male_change, rates.female_change,
            if(people.is_path, {{ years_from('rates.rate_date', 'people.reference_date') }}, 0) as years_on
        from (
            select
                given.*,
                rate_code,
                not is_backtest and coalesce(path_end > base_date, false) as is_path,
                if(is_path, reference_date, base_date) as rate_day
            from {{ people }} as given
            inner join {{ ref('int_demand_rate_areas') }} using (measure, area_code)
        ) as people
        inner join {{ ref('int_demand_rates') }} as rates
            on people.measure = rates.measure and people.rate_code = rates.rate_code
            and people.age_width = rates.age_width and len(people.male) = len(rates.male_rates)
            and people.rate_day >= rates.valid_from and people.rate_day < rates.valid_before
    )
{%- endmacro %}

{# Reads the columns measure and population. #}
{% macro at_most_one_household_each(value) -%}
    if(measure = {{ households() }}, least({{ value }}, population), {{ value }})
{%- endmacro %}

{% macro mean_household_size(value) -%}
    if(measure = {{ households() }}, population / nullif({{ value }}, 0), null)
{%- endmacro %}

{# A count that names its series may be a few months off the date of its people. One that does not must be on it. #}
{% macro count_serves(count, dates) -%}
    {{ is_near(count ~ '.reference_date', dates ~ '.reference_date') }}
    and coalesce({{ count }}.series = {{ dates }}.series, {{ count }}.reference_date = {{ dates }}.reference_date)
{%- endmacro %}

{# The vectors of int_demand_people with the open group of an origin in int_demand_origins, if theirs is higher. #}
{% macro with_projected_open_group() -%}
    least(
        {{ open_age('male', 'age_width') }},
        if(age_width = 1, coalesce(single_top_age, grouped_top_age), grouped_top_age)
    ) as folded_age,
    {{ fold_ages('male', 'folded_age', 'age_width') }} as male,
    {{ fold_ages('female', 'folded_age', 'age_width') }} as female
{%- endmacro %}
