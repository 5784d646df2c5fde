{% set key = 'series, base_date, measure, area_code' %}

with settings as (
    select * exclude (base_date) from {{ ref('stg_settings') }}
),

-- A series that continues another borrows its changes, but never its level.
history as (
    select
        origins.series,
        origins.base_date,
        origins.is_backtest,
        counts.series as count_series,
        counts.measure,
        counts.area_code,
        counts.reference_date,
        counts.count,
        population.age_width,
        {{ with_projected_open_group() }}
    from {{ ref('int_demand_origins') }} as origins
    inner join {{ ref('int_series') }} as all_series on origins.series = all_series.series
    cross join unnest([origins.series, all_series.continues]) as lenders (series)
    inner join {{ ref('int_demand_counts') }} as counts on lenders.series = counts.series
    inner join {{ ref('int_demand_people') }} as population
        on counts.series = population.series and counts.area_code = population.area_code
            and counts.reference_date = population.reference_date
    where counts.reference_date between {{ years_after('origins.base_date', -15) }} and origins.base_date
),

with_rates as (
    {{ demand_by_rates('history') }}
),

changes as (
    select
        *,
        count / by_rates as demand_level,
        {{ years_from('lag(reference_date) over by_date', 'reference_date') }} as years,
        ln(nullif(demand_level, 0) / nullif(lag(demand_level) over by_date, 0)) / years as pace,
        min(if(count_series = series, reference_date, null)) over (partition by {{ key }}) as first_own_date
    from with_rates
    where by_rates > 0
    window by_date as (partition by {{ key }}, count_series order by reference_date)
),

weighted as (
    select
        changes.*,
        least(greatest(pace, -demand_drift_max_pct / 100), demand_drift_max_pct / 100) as capped_pace,
        if(
            pace is not null and (count_series = series or reference_date <= first_own_date),
            years * exp(-{{ years_from('reference_date', 'base_date') }} / demand_drift_memory_years),
            0
        ) as weight
    from changes
    cross join settings
),

own as (
    select
        {{ key }},
        max(reference_date) as count_date,
        arg_max(demand_level, reference_date) as demand_level,
        arg_max(by_rates, reference_date) as by_rates,
        arg_max(population, reference_date) as population,
        arg_max(least(count, population), reference_date) * sum(weight) as evidence,
        coalesce(sum(weight * capped_pace) / nullif(sum(weight), 0), 0) as pace
    from weighted
    where first_own_date is not null and (count_series = series or reference_date < first_own_date)
    group by all
),

-- A parent without a count has the level and pace of its counted children, if most of its people live in them.
pooled as (
    select
        series,
        base_date,
        measure,
        areas.parent_code as area_code,
        max(own.count_date) as count_date,
        sum(own.demand_level * own.by_rates) / sum(own.by_rates) as demand_level,
        sum(own.population) as population,
        sum(own.evidence) as evidence,
        coalesce(sum(own.evidence * own.pace) / nullif(sum(own.evidence), 0), 0) as pace
    from own
    inner join {{ ref('int_areas') }} as areas using (area_code)
    group by all
),

known as (
    select
        *,
        true as is_own
    from own
    union all by name
    select
        pooled.*,
        false as is_own
    from pooled
    inner join {{ ref('int_base_sizes') }} as base using (series, base_date, area_code)
    anti join own using ({{ key }})
    where pooled.population > base.total / 2
),

with_evidence as (
    select
        {{ key }},
        pace * evidence / (evidence + settings.demand_drift_prior) as parent_pace
    from known
    cross join settings
    where evidence > 0
),

parents as (
    {{ nearest_ancestor(
        'with_evidence', keys=['series', 'base_date', 'measure'], carry=['parent_pace'],
        seekers='known', seeker_keys=['series', 'base_date', 'measure'], above=true
    ) }}
),

shrunk as (
    select
        known.*,
        coalesce(evidence / nullif(evidence + settings.demand_drift_prior, 0), 0) as own_weight,
        own_weight * pace + (1 - own_weight) * coalesce(parents.parent_pace, 0) as shrunk_pace,
        evidence > 0 or parents.parent_pace is not null as has_pace
    from known
    left join parents using ({{ key }})
    cross join settings
),

-- A town's pace of a few years says only so much of the next, so households also lean on what is usual in Japan.
usual_paces as (
    select
        all_series.series,
        rate_areas.measure,
        rate_areas.area_code,
        if(all_series.source_kind in ('census', 'official'), census_household_pace_pct, register_household_pace_pct)
        / 100 as national_pace,
        household_pace_weight
    from {{ ref('int_demand_rate_areas') }} as rate_areas
    cross join {{ ref('int_series') }} as all_series
    cross join settings
    where rate_areas.rate_code = 'shipped rates' and all_series.residents <> 'foreign'
),

blended as (
    select
        shrunk.*,
        shrunk_pace + coalesce(if(has_pace, household_pace_weight, 1) * (national_pace - shrunk_pace), 0) as drift
    from shrunk
    left join usual_paces using (series, measure, area_code)
)

select
    {{ key }},
    is_own,
    count_date,
    demand_level,
    -- Households grow larger only through the ages of their people.
    if(measure = {{ households() }}, greatest(drift, 0), drift) as drift
from blended
