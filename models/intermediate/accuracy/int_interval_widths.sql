with errors as (
    select
        *,
        'total' as measure,
        population as projected,
        observed_population as observed
    from {{ ref('int_backtest_errors') }}
    where not is_disrupted
),

wanted as (
    select
        series,
        method,
        base_date,
        'total' as measure,
        0 as age_from,
        cast(null as integer) as age_to,
        unnest(generate_series(0, {{ step_years() }} * steps, {{ step_years() }})) as horizon_years
    from {{ ref('int_projection_runs') }}
),

widths as (
    {{ interval_widths('errors', 'wanted') }}
)

select * from widths
