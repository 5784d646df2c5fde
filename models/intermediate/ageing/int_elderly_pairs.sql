-- A parent that covers different ground on the two dates is compared on the parts that both have.
{{ config(materialized='view') }}

with paths as not materialized (
    select * from {{ ref('int_path_vectors') }}
)

select
    series,
    area_code,
    period_start,
    period_end,
    basis,
    at_end.projection_method,
    is_on_chain,
    elderly_age,
    elderly_age - {{ step_years() }} as entry_age,
    {% for side in ['start', 'end'] %}
        {% for sex in ['male', 'female'] %}
            coalesce(matched.{{ sex }}_{{ side }}, at_{{ side }}.{{ sex }}) as {{ sex }}_{{ side }},
        {% endfor %}
    {% endfor %}
    least(periods.top_age, greatest(elderly_top_age, elderly_age)) as top_age
from {{ ref('int_periods') }} as periods
cross join (
    select
        elderly_age,
        elderly_top_age
    from {{ ref('stg_settings') }}
)
inner join (select * rename (reference_date as period_start) from paths) as at_start using (series, period_start)
inner join (select * rename (reference_date as period_end) from paths) as at_end using (series, area_code, period_end)
left join {{ ref('int_matched_sums') }} as matched using (series, area_code, period_start, period_end)
where periods.top_age >= elderly_age and (matched.series is null or matched.male_start is not null)
