-- The periods of registered deaths up to each series' base, in the areas that borrow a life table. Each gets that
-- table's year, and the two counts of people between which its midpoint lies.

with in_view as (
    select * from {{ ref('stg_deaths') }}
    where period_end - 1 <= {{ evidence_cutoff() }}
),

deaths as (
    {{ on_current_areas('in_view', 'period_start', ['period_start', 'period_end'], ['deaths']) }}
),

tabled as (
    select
        area_code,
        min(year) as first_year,
        max(year) as last_year,
        list(year) filter (where is_disaster) as disaster_years
    from {{ ref('int_table_years') }}
    where track = 'observed'
    group by area_code
    having count(distinct sex) = 2
),

lenders as (
    {{ nearest_ancestor('tabled', carry=['first_year', 'last_year', 'disaster_years'], seekers='deaths') }}
),

dated as (
    select
        deaths.*,
        ancestor_code as table_area_code,
        period_start + cast((period_end - period_start) // 2 as integer) as midpoint,
        least(greatest(year(midpoint), first_year), last_year) as table_year,
        list_max(list_intersect(disaster_years, generate_series(year(period_start), year(period_end - 1))))
            as disaster_year,
        -- Where periods overlap, the later counts only for its share of days that are new.
        greatest(period_end - greatest(period_start, max(period_end) over earlier), 0) / (period_end - period_start)
            as new_share
    from deaths
    inner join lenders using (area_code)
    where distance > 0
    window earlier as (
        partition by area_code order by period_start, period_end rows between unbounded preceding and 1 preceding
    )
),

counts as (
    select
        series,
        area_code,
        reference_date,
        basis
    from {{ ref('int_population_vectors') }}
    semi join lenders using (area_code)
),

periods as (
    select
        series,
        all_series.base_date,
        dated.*,
        midpoint > max(midpoint) over (partition by series) - to_years(level_years) + interval 1 month as is_recent
    from dated
    inner join counts using (area_code)
    inner join {{ ref('int_series') }} as all_series using (series)
    cross join {{ ref('stg_settings') }}
    where new_share > 0 and reference_date = all_series.base_date and midpoint <= all_series.base_date
),

counted_ranges as (
    select
        series as population_series,
        area_code,
        min(reference_date) as first_date,
        max(reference_date) as last_date
    from counts
    inner join {{ ref('int_series') }} using (series)
    where basis = 'observed' and residents != 'foreign'
    group by all
),

-- A series counts its own people, unless its dates miss the deaths by over a year on average and another's do better.
donors as (
    select
        series,
        area_code,
        is_recent,
        population_series
    from periods
    inner join counted_ranges using (area_code)
    group by series, base_date, area_code, is_recent, population_series, last_date
    qualify row_number() over (
            partition by series, area_code, is_recent
            order by
                greatest(avg(greatest(first_date - midpoint, midpoint - last_date, 0)), 365),
                population_series != series, abs(last_date - base_date), population_series
        ) = 1
),

-- The first and the last pair of counts also serve one step beyond them.
count_pairs as (
    select
        series as population_series,
        area_code,
        reference_date as date_from,
        lead(reference_date) over by_date as date_to,
        lag(reference_date) over by_date is null as is_first,
        if(is_first, {{ steps_after('date_from', -1) }}, date_from) as serves_from,
        if(
            lead(reference_date, 2) over by_date is null, {{ steps_after('coalesce(date_to, date_from)', 1) }}, date_to
        ) as serves_until
    from counts
    window by_date as (partition by series, area_code order by reference_date)
    qualify date_to is not null or is_first
)

select
    periods.* exclude (base_date, midpoint),
    population_series,
    date_from,
    date_to,
    least(greatest(coalesce((midpoint - date_from) / (date_to - date_from), 0), -1), 2) as progress
from periods
inner join donors using (series, area_code, is_recent)
inner join count_pairs using (population_series, area_code)
where midpoint >= serves_from and midpoint < serves_until
