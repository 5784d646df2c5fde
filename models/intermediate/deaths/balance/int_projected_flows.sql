{{ config(materialized='view') }}

select
    own.* replace (
        {% for column in ['births', 'male_deaths', 'female_deaths', 'is_standard'] %}
            coalesce(summed.{{ column }}, own.{{ column }}) as {{ column }}{{ ',' if not loop.last }}
        {% endfor %}
    ),
    summed.part_count is not null as is_summed
from {{ ref('int_cohort_flows') }} as own
left join {{ ref('int_summed_flows') }} as summed using (series, method, scenario, area_code, step)
