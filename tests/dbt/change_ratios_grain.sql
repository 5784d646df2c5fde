-- The grain of fct_change_ratios.
with first_steps as (
    select * from {{ ref('int_projection_assumptions') }}
    inner join {{ ref('int_projection_runs') }} using (series, base_date, method)
    where first_step = 1 and not is_backtest
),

failures as (
    {{ unfolds_once('first_steps', 'series, method, area_code', 'male_ratios', ref('fct_change_ratios')) }}
)

select * from failures
