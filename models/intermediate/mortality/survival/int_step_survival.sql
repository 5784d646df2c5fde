-- Each area's survival in each projected step, beside the mean over the periods that its change ratios come from.
{{ config(materialized='view') }}
{% set sexes = ['male', 'female'] %}

with schedules as (
    select * from {{ ref('int_survival_schedules') }}
),

behind_ratios as (
    select
        schedules.*,
        count(*) over (partition by series, base_date, schedule_code, top_age) as pairs
    from schedules
    semi join {{ ref('int_ratio_pairs') }} using (series, base_date, period_start)
),

observed as (
    {{ sum_vectors(
        'behind_ratios', 'series, base_date, schedule_code, top_age, pairs', ['male_survival', 'female_survival']
    ) }}
),

steps as (
    select
        future.*,
    {% for sex in sexes %}
        coalesce(
            list_transform(observed.{{ sex }}_survival, lambda ratio: ratio / pairs),
            first(future.{{ sex }}_survival) over (partition by series, base_date, schedule_code order by step)
        ) as {{ sex }}_observed{{ ',' if not loop.last }}
    {% endfor %}
    from schedules as future
    left join observed using (series, base_date, schedule_code, top_age)
    where basis = 'projected'
)

select * exclude (schedule_code, basis)
from {{ ref('int_area_schedules') }}
inner join steps using (series, base_date, schedule_code)
