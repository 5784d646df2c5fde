select
    series,
    origins.base_date,
    {{ step_years() }} as width,
    top_age,
    periods.step,
    periods.period_start,
    periods.period_end
from {{ ref('int_periods') }} as periods
inner join {{ ref('int_projection_origins') }} as origins using (series, top_age)
where periods.step > 0 and not origins.is_backtest
union distinct
select
    series,
    base_date,
    1 as width,
    top_age,
    cast(step as integer) as step,
    {{ years_after('base_date', 'step - 1') }} as period_start,
    {{ years_after('base_date', 'step') }} as period_end
from {{ ref('int_yearly_runs') }}
cross join unnest(generate_series(1, steps)) as future (step)
where not is_backtest
