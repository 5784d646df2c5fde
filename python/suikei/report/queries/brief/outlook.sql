-- The answer: the base date against the targets' date, or against the last one before it.
with ends as (
    select
        area_code,
        series,
        max(reference_date) as reference_date
    from page_totals
    inner join page_series using (area_code, series)
    where
        basis = 'projected' and reference_date > start_date
        and year(reference_date) - year(start_date)
        <= (select value::integer from marts.dim_settings where setting = 'target_years')
    group by all
),

later as (
    select * from page_totals
    semi join ends using (area_code, series, reference_date)
),

peaks as (
    select
        area_code,
        series,
        any_value(year(period_start)) filter (where is_peak) as peak_from,
        any_value(year(period_end)) filter (where is_peak) as peak_to,
        any_value(few(deaths_per_year)) filter (where is_peak) as peak_deaths,
        case
            when arg_max(is_peak, step) then 'last'
            when bool_or(is_peak and origin = 'estimated') then 'past_estimated'
            when bool_or(is_peak and step = 0) then 'past'
            else 'ahead'
        end as peak_timing
    from page_deaths
    group by all
),

parts as (
    select
        parent_code as area_code,
        series,
        reference_date as start_date,
        count(*) as count
    from marts.fct_population
    inner join marts.dim_areas using (area_code)
    where age_from = 0 and sex = 'female' and parent_code in (select area_code from page_areas)
    group by all
)

select
    area_code,
    series,
    preference,
    start_date as base_date,
    whole(base.population) as base_population,
    round(base.share_65_plus_pct, 1) as base_share,
    if(base.is_summed, parts.count, null) as summed_from,
    later.reference_date as end_date,
    whole(later.population) as population,
    whole(later.lower_80) as lower_80,
    whole(later.upper_80) as upper_80,
    round(100 * (later.population / nullif(base.population, 0) - 1), 1) as change_pct,
    round(later.share_65_plus_pct, 1) as share,
    later.size_class,
    later.interval_source,
    later.warning,
    peak_from,
    peak_to,
    peak_deaths,
    peak_timing
from page_series
inner join page_totals as base using (area_code, series)
left join later using (area_code, series)
left join peaks using (area_code, series)
left join parts using (area_code, series, start_date)
where
    base.reference_date = start_date
    and (preference = 1 or area_code in (select area_code from full_areas) or not is_part)
order by area_code, preference
