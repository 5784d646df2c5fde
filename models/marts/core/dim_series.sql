with dates as (
    select
        series,
        min(reference_date) as first_date,
        max(reference_date) as last_date
    from {{ ref('int_series_dates') }}
    group by all
),

area_counts as (
    select
        series,
        count(distinct area_code) as areas
    from {{ ref('int_population_vectors') }}
    group by all
),

runs as (
    select
        series,
        string_agg(method, ',' order by method) as methods,
        max(method) filter (where is_headline) as headline_method,
        max({{ steps_after('runs.base_date', 'settings.steps') }}) as projected_to
    from {{ ref('int_projection_runs') }} as runs
    cross join {{ ref('stg_settings') }} as settings
    where not is_backtest
    group by all
)

select
    series,
    all_series.is_official,
    area_counts.areas,
    dates.first_date,
    dates.last_date,
    all_series.base_date,
    runs.projected_to,
    runs.methods,
    runs.headline_method,
    all_series.source_kind,
    all_series.residents,
    all_series.continues,
    all_series.preference
from {{ ref('int_series') }} as all_series
inner join dates using (series)
inner join area_counts using (series)
left join runs using (series)
order by series
