-- Total deaths period by period, observed and then projected (Suga and others 2020, tables 9 to 11).
-- The index, growth and peak compare deaths per year, since an observed period can be a few months short.

with area_deaths as (
    select * from {{ ref('int_area_deaths') }}
),

death_areas as (
    select * from {{ ref('int_death_areas') }}
),

registered as (
    select * rename (events as deaths) from {{ ref('int_registered_events') }}
    where event = 'deaths'
),

totals as (
    select * from {{ ref('int_death_dates') }}
),

area_totals as (
    select
        series,
        method,
        area_code,
        step,
        sum(list_sum(deaths)) as deaths,
        bool_and(is_adjusted_to_nation) as is_adjusted_to_nation
    from area_deaths
    group by all
    having count(*) = 2
),

calculated as materialized (
    select * from area_totals
    inner join death_areas using (series, area_code, step)
),

lines as materialized (
    select
        series,
        method,
        area_code,
        level,
        area_group,
        -- Adjusted deaths have the level of the finer ages whatever the method, so their past must have it too.
        if(is_adjusted_to_nation, 'split_100', method) as past_method
    from calculated
    where step = 1
),

-- An official projection often has no past of its own. Another series that counts the same people at its base date,
-- within 1%, supplies it.
twins as materialized (
    select
        base.series,
        base.area_code,
        base.reference_date as base_date,
        arg_min(other.series, (abs(other.population - base.population), other.series)) as twin_series
    from totals as base
    inner join totals as other using (area_code, reference_date)
    where
        base.step = 0 and other.step <= 0 and base.series != other.series
        and abs(other.population - base.population) <= base.population / 100
        and (other.series, other.area_code, other.step - 1) in (select (series, area_code, step) from totals)
    group by all
),

candidates as (
    select
        lines.series,
        lines.method,
        lines.area_code,
        step,
        period_start,
        period_end,
        deaths,
        'registered' as origin,
        100 * cover as registered_cover_pct,
        1 as preference
    from registered
    inner join lines using (series, area_code)
    union all by name
    select
        * exclude (level, area_group, is_sum, nation_code),
        if(step > 0, 'projected', 'estimated') as origin,
        2 as preference
    from calculated
    union all by name
    select
        twins.series,
        lines.method,
        area_code,
        0 as step,
        past.period_start,
        past.period_end,
        past.deaths,
        past.is_adjusted_to_nation,
        'estimated' as origin,
        if(past.method = lines.past_method, 3, 4) as preference
    from twins
    inner join lines using (series, area_code)
    inner join calculated as past using (area_code)
    where past.series = twins.twin_series and past.period_end = twins.base_date
),

-- Dates before the base that the series lacks come from its twin too.
twin_totals as (
    select
        twins.series,
        area_code,
        totals.reference_date,
        totals.population
    from twins
    inner join totals using (area_code)
    where totals.series = twins.twin_series and totals.reference_date < twins.base_date
),

populations as materialized (
    select
        series,
        area_code,
        reference_date,
        coalesce(totals.population, twin_totals.population) as population
    from totals
    full join twin_totals using (series, area_code, reference_date)
),

periods as (
    select
        *,
        deaths / {{ years_between('period_start', 'period_end') }} as deaths_per_year
    from candidates
    inner join lines using (series, method, area_code)
    qualify preference = min(preference) over (partition by series, method, area_code, step)
),

trends as (
    select
        *,
        100 * deaths_per_year / nullif(any_value(deaths_per_year) filter (where step = 0) over line, 0) as deaths_index,
        if(lag(step) over by_step = step - 1, lag(deaths_per_year) over by_step, null) as previous_per_year,
        -- Rounded, so that equal periods tie and the earliest is the peak.
        step = arg_max(step, (round(deaths_per_year, 6), -step)) filter (where step >= 0) over line as is_peak
    from periods
    window
        line as (partition by series, method, area_code),
        by_step as (partition by series, method, area_code order by step)
)

select
    trends.series,
    method,
    trends.area_code,
    level,
    area_group,
    period_start,
    period_end,
    step::integer as step,
    if(step > 0, 'projected', 'observed') as basis,
    origin,
    projection_method,
    coalesce(is_adjusted_to_nation, false) as is_adjusted_to_nation,
    registered_cover_pct,
    deaths,
    deaths_per_year,
    at_start.population as population_start,
    at_end.population as population_end,
    2000 * deaths_per_year / nullif(coalesce(population_start, population_end) + population_end, 0) as crude_rate,
    deaths_index,
    100 * (deaths_per_year / nullif(previous_per_year, 0) - 1) as growth_pct,
    is_peak
from trends
left join populations as at_start
    on (trends.series, trends.area_code, period_start) = (at_start.series, at_start.area_code, at_start.reference_date)
left join populations as at_end
    on (trends.series, trends.area_code, period_end) = (at_end.series, at_end.area_code, at_end.reference_date)
