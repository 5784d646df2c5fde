-- A change ratio that stays constant holds mortality constant too, at that of the years it was measured in. On the life
-- tables' improving survival, the old people whom such a run loses would be booked as migrants. A scenario that scales
-- migration down moves the ratios towards the life tables' survival, and the run's own moves with them.
with schedules as (
    select * exclude (step) from {{ ref('int_survival_schedules') }}
    semi join {{ ref('int_series') }} using (series, base_date)
),

observed as (
    select
        series,
        schedule_code,
        period_start,
        male_observed,
        female_observed
    from (
        select
            series,
            base_date,
            schedule_code,
            min(area_code) as area_code
        from {{ ref('int_area_schedules') }}
        semi join {{ ref('int_series') }} using (series, base_date)
        group by all
    ) as one_area_each
    inner join {{ ref('int_step_survival') }} using (series, base_date, area_code)
),

shares as (
    select 0e0 as held_share
    union distinct
    select kept from ({{ shares_kept() }}) as scenarios
)

select
    series,
    base_date,
    schedule_code,
    periods.step,
    held_share,
    is_standard,
{% for sex in ['male', 'female'] %}
    [
        ratio + held_share * coalesce({{ sex }}_observed[k] - ratio, 0) for ratio, k in schedules.{{ sex }}_survival
    ] as {{ sex }}_survival{{ ',' if not loop.last }}
{% endfor %}
from schedules
inner join {{ ref('int_periods') }} as periods using (series, period_start)
left join observed using (series, schedule_code, period_start)
cross join shares
where periods.step >= 0
