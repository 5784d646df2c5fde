with origins as (
    select
        series,
        runs.base_date,
        runs.top_age,
        runs.evidence_date,
        runs.lender_series,
        all_series.continues,
        all_series.residents
    from {{ ref('int_projection_runs') }} as runs
    inner join {{ ref('int_series') }} as all_series using (series)
    where runs.method = 'recommended'
),

-- The periods of the series that this one continues count up to its own first period.
periods as (
    select
        origins.series,
        origins.base_date,
        periods.series as source,
        periods.period_start as first_date,
        periods.period_end as last_date
    from origins
    inner join {{ ref('int_periods') }} as periods on periods.series in (origins.series, origins.continues)
    where
        periods.basis = 'observed'
        and periods.period_end between {{ steps_after('origins.base_date', -4) }} and origins.base_date
    qualify
        source = origins.series
        or last_date < min(if(source = origins.series, last_date, date 'infinity'))
            over (partition by origins.series, origins.base_date)
),

birth_periods as (
    select distinct
        series,
        births.period_start as first_date,
        births.period_end as last_date
    from {{ ref('int_area_births') }} as births
    inner join {{ ref('int_population_vectors') }} using (area_code)
),

-- Only rows given for the nation itself: a sum of regions would bring an official regional projection in.
national_dates as (
    select
        series as source,
        all_series.residents,
        all_series.base_date as source_base_date,
        reference_date,
        {{ open_age('male') }} as top_age
    from {{ ref('int_counted_vectors') }}
    inner join {{ ref('int_series') }} as all_series using (series)
    semi join (
        select * from {{ ref('int_areas') }}
        where level = 'nation'
    ) as nation
        using (area_code)
    where all_series.is_official
),

national as (
    select
        origins.series,
        origins.base_date,
        earlier.source,
        earlier.reference_date as first_date,
        later.reference_date as last_date
    from origins
    inner join national_dates as earlier using (residents)
    inner join national_dates as later
        on earlier.source = later.source and later.reference_date = {{ steps_after('earlier.reference_date', 1) }}
    where
        least(earlier.top_age, later.top_age) >= origins.top_age
        and last_date > origins.base_date
        and (origins.series, origins.base_date, earlier.source) in (
            select (seen.series, seen.base_date, seen.evidence_series) from {{ ref('int_origin_evidence') }} as seen
        )
    qualify
        rank() over (
            partition by origins.series, origins.base_date order by earlier.source_base_date desc, earlier.source asc
        ) = 1
)

select
    *,
    'periods' as kind
from periods
union all by name
select
    * exclude (is_own),
    if(is_own, 'own_years', 'other_years') as kind
from {{ ref('int_recommended_spans') }}
union all by name
select
    series,
    origins.base_date,
    first_date,
    last_date,
    'births' as kind
from origins
inner join birth_periods using (series)
where
    origins.residents != 'foreign'
    and last_date - 1 <= origins.evidence_date
    and last_date between {{ steps_after('origins.base_date', -1) }} + 1 and {{ steps_after('origins.base_date', 1) }}
union all by name
select
    *,
    'national_projection' as kind
from national
union all by name
select
    origins.series,
    origins.base_date,
    lender.series as source,
    lender.base_date as first_date,
    lender.base_date as last_date,
    'lender' as kind
from origins
inner join {{ ref('int_series') }} as lender on origins.lender_series = lender.series
