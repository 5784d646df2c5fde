with supplied as (
    {{ under_current_codes(ref('stg_migration_rates'), ['series']) }}
),

runs as (
    select
        series,
        base_date,
        method
    from {{ ref('int_projection_runs') }}
    where
        method = 'recommended'
        or (method = 'component' and not is_backtest and series in (select series from supplied))
),

summed as (
    select * from runs
    inner join {{ ref('int_whole_areas') }} using (series, base_date)
    where method = 'recommended' or (series, area_code) not in (select (series, area_code) from supplied)
),

parts as (
    select * from runs
    inner join {{ ref('int_base_vectors') }} using (series, base_date)
    anti join summed using (series, base_date, method, area_code)
)

select * from ({{ parts_of('parts', ['series', 'base_date', 'method'], wholes='summed') }})
