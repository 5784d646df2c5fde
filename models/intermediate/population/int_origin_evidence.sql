with dates as (
    select
        series as evidence_series,
        reference_date,
        max(basis) as basis
    from {{ ref('int_counted_vectors') }}
    group by all
),

sources as (
    select
        evidence_series,
        bool_or(basis = 'projected') as is_official,
        -- For an official projection, this is its own base date.
        coalesce(max(reference_date) filter (where basis = 'observed'), min(reference_date)) as last_count
    from dates
    group by all
),

origins as (
    select
        origins.*,
        all_series.base_date as real_base_date
    from {{ ref('int_projection_origins') }} as origins
    inner join {{ ref('int_series') }} as all_series using (series)
)

select
    origins.series,
    origins.base_date,
    evidence_series,
    dates.reference_date,
    dates.basis
from origins
cross join sources
inner join dates using (evidence_series)
where
    if(
        sources.is_official,
        sources.last_count <= if(origins.is_backtest, origins.base_date, {{ evidence_cutoff() }}),
        dates.reference_date <= {{ with_same_lead('origins.base_date', 'origins.real_base_date', 'last_count') }}
    )
