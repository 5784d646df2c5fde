{% set sexes = ['male', 'female'] %}
{% set key = 'series, base_date, method, area_code, step' %}

with years as not materialized (
    select * from {{ ref('int_stepped_years') }}
    inner join {{ ref('int_yearly_factors') }} using ({{ key }}, scenario)
),

baselines as materialized (
    select
        {{ key }},
        scenario,
    {% for sex in sexes %}
        {{ sex }}_target,
        {{ sex }} as {{ sex }}_unscaled,
        [people * {{ cohort_factor(sex ~ '_scale', sex) }} for people, k in {{ sex }}]
            as {{ sex }}_scaled{{ ',' if not loop.last }}
    {% endfor %}
    from years
    where scenario = 'baseline'
),

scaled as materialized (
    select * exclude (male_unscaled, female_unscaled) from baselines
    union all by name
    select
        {{ key }},
        years.scenario,
    {% for sex in sexes %}
        years.{{ sex }}_target,
        [
            greatest(
                {{ sex }}_scaled[k] + {{ cohort_factor(sex ~ '_kept', sex) }} * (people - {{ sex }}_unscaled[k]), 0
            )
            * {{ cohort_factor(sex ~ '_scale', sex) }}
            for people, k in {{ sex }}
        ] as {{ sex }}_scaled{{ ',' if not loop.last }}
    {% endfor %}
    from years
    inner join baselines using ({{ key }})
    where years.scenario != 'baseline'
),

-- No factor can fill a group in which the years have no one, so a shared date is settled once more.
added_up as (
    select
        *,
    {% for sex in sexes %}
        if(male_target is null, null, {{ in_groups(sex ~ '_scaled', open_age('male_target')) }})
            as {{ sex }}_groups{{ ',' if not loop.last }}
    {% endfor %}
    from scaled
)

select
    {{ key }},
    scenario,
{% for sex in sexes %}
    if(
        step > 0 and male_target is not null,
        {{ scaled_to_groups(sex ~ '_scaled', sex ~ '_groups', sex ~ '_target') }},
        {{ sex }}_scaled
    ) as {{ sex }}{{ ',' if not loop.last }}
{% endfor %}
from added_up
