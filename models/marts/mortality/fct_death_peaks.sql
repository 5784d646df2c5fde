-- When each area's deaths and its old population are at their highest (Suga and others 2020, table 11 and figures 5
-- and 6). Of equal values the earliest is the peak.

with trends as (
    select * from {{ ref('fct_death_trends') }}
),

totals as (
    select * from {{ ref('int_death_dates') }}
    where step >= 0
),

death_peaks as (
    select
        series,
        method,
        area_code,
        level,
        area_group,
        any_value(projection_method) as projection_method,
        any_value(period_start) filter (where is_peak) as peak_period_start,
        any_value(period_end) filter (where is_peak) as peak_period_end,
        any_value(deaths) filter (where is_peak) as peak_deaths,
        arg_max(is_peak, step) as peaks_in_last_period,
        arg_max(deaths_index, step) as last_deaths_index
    from trends
    group by all
),

population_peaks as (
    select
        series,
        area_code,
        arg_max(year(reference_date), (round(aged_65_plus, 6), -step)) filter (where aged_65_plus is not null)::integer
            as peak_year_65_plus,
        arg_max(year(reference_date), (round(aged_75_plus, 6), -step)) filter (where aged_75_plus is not null)::integer
            as peak_year_75_plus,
        any_value(100 * aged_75_plus / nullif(population, 0)) filter (where step = 0) as base_share_75_plus_pct
    from totals
    group by all
)

select * from death_peaks
inner join population_peaks using (series, area_code)
order by area_code, series, method
