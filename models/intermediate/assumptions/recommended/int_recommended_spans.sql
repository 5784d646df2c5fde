with origins as (
    select
        series,
        runs.base_date,
        all_series.continues,
        all_series.residents
    from {{ ref('int_projection_runs') }} as runs
    inner join {{ ref('int_series') }} as all_series using (series)
    where runs.method = 'recommended'
),

-- A series and the one that it continues make one line, in which the later series takes over at its first date.
lines as (
    select
        series as line,
        all_series.residents,
        unnest([series, all_series.continues]) as source,
        unnest([date 'infinity', min(dates.reference_date)]) as last_date
    from {{ ref('int_series') }} as all_series
    inner join {{ ref('int_series_dates') }} as dates using (series)
    where not all_series.is_official
    group by series, all_series.residents, all_series.continues
),

municipalities as (
    select distinct
        series,
        area_code
    from {{ ref('int_evidence_vectors') }}
    semi join (
        select * from {{ ref('int_areas') }}
        where level = 'municipality'
    ) as areas
        using (area_code)
),

-- Another series may speak for this one if it has most of its municipalities.
speakers as (
    select
        own.series,
        other.series as line
    from (
        select
            *,
            count(*) over (partition by series) as area_count
        from municipalities
    ) as own
    inner join municipalities as other using (area_code)
    group by all
    having 2 * count(*) > max(own.area_count)
    union distinct
    select
        series,
        series as line
    from origins
),

dates as (
    select
        series,
        base_date,
        line,
        lines.residents,
        lines.source,
        seen.reference_date,
        (max(seen.reference_date) over (partition by series, base_date, line, source) - seen.reference_date) / 365.25
            as years_back
    from origins
    inner join speakers using (series)
    inner join lines using (line)
    inner join {{ ref('int_origin_evidence') }} as seen using (series, base_date)
    where
        seen.evidence_series = lines.source
        and seen.reference_date <= least(lines.last_date, {{ steps_after('base_date', 2) }})
        and line is distinct from origins.continues
        and (line = series or 'foreign' not in (origins.residents, lines.residents))
),

-- Of monthly counts, those whole years apart are taken.
yearly_dates as (
    select * from dates
    qualify
        row_number() over (
            partition by series, base_date, line, source, round(years_back)
            order by abs(years_back - round(years_back)), reference_date
        ) = 1
),

spans as (
    select
        series,
        base_date,
        line,
        residents,
        source,
        lag(reference_date) over (partition by series, base_date, line, source order by reference_date) as first_date,
        reference_date as last_date,
        (last_date - first_date) / 365.25 as years
    from yearly_dates
    qualify
        round(years) between 1 and {{ step_years() }} - 1
        -- People move in spring, so a span from April to December would miss most of a village's loss.
        and abs(years - round(years)) <= years / 8
        and reference_date > {{ steps_after('base_date', -1) }}
),

-- The other line that reaches furthest is borrowed, if that is further than the series' own spans.
chosen as (
    select
        series,
        base_date,
        line
    from spans
    group by series, base_date, line, residents
    qualify
        line = series or row_number() over (
            partition by series, base_date
            order by max(last_date) + if(line = series, 180, 0) desc, residents = 'all' desc, line asc
        ) = 1
)

select
    series,
    base_date,
    line = series as is_own,
    source,
    first_date,
    last_date
from spans
semi join chosen using (series, base_date, line)
