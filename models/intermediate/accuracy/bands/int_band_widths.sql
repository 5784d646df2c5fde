with errors as not materialized (
    select * rename (band as measure) from {{ ref('int_band_errors') }}
),

wanted as (
    select distinct
        series,
        method,
        base_date,
        band as measure,
        age_from,
        age_to,
        horizon_years
    from {{ ref('int_band_runs') }}
),

widths as (
    {{ interval_widths('errors', 'wanted') }}
)

select * rename (measure as band) from widths
