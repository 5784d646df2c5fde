with errors as (
    select * from {{ ref('int_demand_errors') }}
    where not is_disrupted
),

wanted as (
    select distinct
        series,
        method,
        base_date,
        measure,
        horizon_years,
        cast(null as integer) as age_from,
        cast(null as integer) as age_to
    from {{ ref('int_projected_demand') }}
)

select * from ({{ interval_widths('errors', 'wanted') }})
