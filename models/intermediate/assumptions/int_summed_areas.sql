with settings as (
    select * from {{ ref('stg_settings') }}
),

supplied as (
    {{ under_current_codes(ref('stg_migration_rates'), ['series']) }}
),

runs as (
    select * from {{ ref('int_projection_runs') }}
    where
        method = 'recommended'
        or (method = 'component' and not is_backtest and series in (select series from supplied))
),

members as (
    select
        series,
        base_date,
        runs.method,
        area_code,
        areas.parent_code,
        base.total
    from runs
    inner join {{ ref('int_base_vectors') }} as base using (series, base_date)
    inner join {{ ref('int_areas') }} as areas using (area_code)
),

children_totals as (
    select
        series,
        base_date,
        method,
        parent_code as area_code,
        sum(total) as children_total
    from members
    group by all
),

summed as (
    select
        series,
        base_date,
        method,
        area_code
    from members
    inner join children_totals using (series, base_date, method, area_code)
    cross join settings
    where
        abs(children_total - total) <= total * settings.cover_tolerance_pct / 100
        and (method = 'recommended' or (series, area_code) not in (select (series, area_code) from supplied))
),

parts as (
    select * from members
    anti join summed using (series, base_date, method, area_code)
)

select * from ({{ parts_of('parts', ['series', 'base_date', 'method'], wholes='summed') }})
