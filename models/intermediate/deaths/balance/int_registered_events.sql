-- A record's events are spread evenly over its days, and a day in two records counts once, from the shorter record.
-- Where records cover most of a period, the rest is filled in at the same pace. An area without records, or one that
-- the series only has as the sum of some areas, takes the sum of the highest areas within it that have records.
{% set shared_days = '(least(segment_end, period_end) - greatest(segment_start, period_start))' %}

with known as (
    {% for event in ['births', 'deaths'] %}
        select
            '{{ event }}' as series,
            area_code,
            period_start,
            period_end,
            {{ event }} as events
        from {{ ref('stg_' ~ event) }}
        where period_end - 1 <= {{ evidence_cutoff() }}
        {{ 'union all' if not loop.last }}
    {% endfor %}
),

-- Births and deaths are restated apart, as two series would be.
records as materialized (
    select * rename (series as event)
    from ({{ on_current_areas('known', 'period_start', ['series', 'period_start', 'period_end'], ['events']) }})
),

segments as (
    select
        event,
        area_code,
        boundary as segment_start,
        lead(boundary) over (partition by event, area_code order by boundary) as segment_end
    from (
        select distinct
            event,
            area_code,
            unnest([period_start, period_end]) as boundary
        from records
    ) as boundaries
),

daily as (
    select
        event,
        area_code,
        segment_start,
        segment_end,
        arg_min(events / (period_end - period_start), (period_end - period_start, period_start)) as events_per_day
    from segments
    inner join records using (event, area_code)
    where period_start <= segment_start and segment_end <= period_end
    group by all
),

-- The records count everyone, so a series of only some residents has no use for them.
bases as (
    select * from {{ ref('int_series') }}
    where residents = 'all'
),

counted_periods as (
    select
        series,
        step,
        period_start,
        period_end
    from {{ ref('int_periods') }}
    where is_on_chain and step <= 0
),

-- Before a series' first date, its line goes on back in steps for as long as there are records.
earlier_periods as (
    select
        series,
        coalesce(min(step), 1) as first_step,
        coalesce(min(period_start), min(base_date)) as first_date,
        unnest(range(1, (year(first_date) - (select year(min(period_start)) from records)) // {{ step_years() }} + 2))
            as back
    from bases
    left join counted_periods using (series)
    group by series
),

periods as (
    select * from counted_periods
    union all
    select
        series,
        first_step - back as step,
        {{ steps_after('first_date', '-back') }} as period_start,
        {{ steps_after('first_date', '1 - back') }} as period_end
    from earlier_periods
),

base as materialized (
    select
        series,
        area_code,
        {{ people_from(0) }} as population
    from {{ ref('int_population_vectors') }} as counted
    inner join bases using (series)
    where counted.reference_date = bases.base_date
),

recorded as materialized (
    select
        series,
        event,
        area_code,
        step,
        period_start,
        period_end,
        base.population,
        sum({{ shared_days }}) / (period_end - period_start) as cover,
        sum(events_per_day * {{ shared_days }}) / cover as events
    from periods
    inner join base using (series)
    inner join daily using (area_code)
    where segment_start < period_end and period_start < segment_end
    group by series, event, area_code, step, period_start, period_end, base.population
    having 100 * cover >= (select registered_deaths_min_cover_pct from {{ ref('stg_settings') }})
),

-- A "prefecture" summed from one city must not have the whole prefecture's deaths.
summed_from_records as (
    select
        series,
        event,
        step,
        lineage.ancestor_code as area_code
    from recorded
    inner join {{ ref('int_area_lineage') }} as lineage using (area_code)
    where
        lineage.distance > 0
        and (series, lineage.ancestor_code) in (select (series, area_code) from {{ ref('int_summed_vectors') }})
),

own as materialized (
    select * from recorded
    anti join summed_from_records using (series, event, area_code, step)
),

sums as (
    {{ sum_up(
        'own', ['series', 'event', 'step'], by=['period_start', 'period_end'], sums=['population', 'events'],
        aggregates=['min(cover) as cover']
    ) }}
)

select * exclude (population) from own
union all by name
select sums.* exclude (population, part_count)
from sums
inner join base using (series, area_code)
cross join {{ ref('stg_settings') }}
where abs(sums.population - base.population) <= cover_tolerance_pct / 100 * base.population
