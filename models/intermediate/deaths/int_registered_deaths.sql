-- Registered deaths in the five-year periods that lead up to each series' base date (`step` 0 is the last).
--
-- A record's deaths are spread evenly over its days, and a day in two records counts once, from the shorter record.
-- Where records cover most of a period, the rest is filled in at the same pace. An area without records, or one that
-- the series only has as the sum of some areas, takes the sum of the highest areas within it that have records.

with settings as (
    select * from {{ ref('stg_settings') }}
),

-- The registered deaths of everyone are not those of a series that counts only some of the residents.
totals as (
    select * from {{ ref('int_death_dates') }}
    where step <= 0 and series not in ('register_foreign', 'register_japanese')
),

lineage as (
    select * from {{ ref('int_area_lineage') }}
    where distance > 0
),

known_deaths as (
    select * from {{ ref('stg_deaths') }}
    where coalesce(period_end - 1 <= (select base_date from settings), true)
),

records as materialized (
    {{ on_current_areas('known_deaths', 'period_start', ['period_start', 'period_end'], ['deaths']) }}
),

boundaries as (
    select distinct
        area_code,
        unnest([period_start, period_end]) as boundary
    from records
),

segments as (
    select
        area_code,
        boundary as segment_start,
        lead(boundary) over (partition by area_code order by boundary) as segment_end
    from boundaries
),

daily_deaths as (
    select
        area_code,
        segment_start,
        segment_end,
        arg_min(deaths / (period_end - period_start), (period_end - period_start, period_start)) as deaths_per_day
    from segments
    inner join records using (area_code)
    where period_start <= segment_start and segment_end <= period_end
    group by all
),

series_dates as (
    select distinct
        series,
        step,
        reference_date
    from totals
),

-- Before a series' first date, its line goes on back in steps of five years for as long as there are records.
earlier_dates as (
    select
        series,
        min(step) as first_step,
        min(reference_date) as first_date,
        unnest(range(1, (year(first_date) - (select year(min(period_start)) from records)) // 5 + 2)) as back
    from series_dates
    group by series
),

all_dates as (
    select * from series_dates
    union all
    select
        series,
        first_step - back as step,
        {{ years_after('first_date', '-5 * back') }} as reference_date
    from earlier_dates
),

periods as (
    select
        series,
        step,
        lag(reference_date) over (partition by series order by step) as period_start,
        reference_date as period_end
    from all_dates
    qualify period_start is not null
),

base as materialized (
    select
        series,
        area_code,
        population
    from totals
    where step = 0
),

recorded as materialized (
    select
        series,
        area_code,
        step,
        period_start,
        period_end,
        base.population,
        sum(least(segment_end, period_end) - greatest(segment_start, period_start)) / (period_end - period_start)
            as cover,
        sum(deaths_per_day * (least(segment_end, period_end) - greatest(segment_start, period_start))) / cover as deaths
    from periods
    inner join base using (series)
    inner join daily_deaths using (area_code)
    where segment_start < period_end and period_start < segment_end
    group by series, area_code, step, period_start, period_end, base.population
    having 100 * cover >= (select registered_deaths_min_cover_pct from settings)
),

summed_areas as (
    select distinct
        series,
        area_code
    from {{ ref('int_summed_vectors') }}
),

-- A "prefecture" summed from one city must not have the whole prefecture's deaths.
summed_from_records as (
    select
        recorded.series,
        lineage.ancestor_code as area_code,
        recorded.step
    from recorded
    inner join lineage using (area_code)
    inner join summed_areas on recorded.series = summed_areas.series and lineage.ancestor_code = summed_areas.area_code
),

own as materialized (
    select * from recorded
    anti join summed_from_records using (series, area_code, step)
),

contributions as (
    select
        own.*,
        lineage.ancestor_code
    from own
    inner join lineage using (area_code)
    left join own as ancestors
        on own.series = ancestors.series and own.step = ancestors.step and lineage.ancestor_code = ancestors.area_code
    qualify count(ancestors.area_code) over (partition by own.series, own.area_code, own.step order by distance) = 0
),

sums as (
    select
        series,
        ancestor_code as area_code,
        step,
        period_start,
        period_end,
        sum(population) as population,
        min(cover) as cover,
        sum(deaths) as deaths
    from contributions
    group by all
)

select * exclude (population) from own
union all
select sums.* exclude (population)
from sums
inner join base using (series, area_code)
cross join settings
where abs(sums.population - base.population) <= cover_tolerance_pct / 100 * base.population
