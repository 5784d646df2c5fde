-- Each area's rank within its group on the measures of Suga and others' (2020) tables 7, 8 and 10, beside the group's
-- mean, standard deviation and interquartile range.

with trends as (
    select * from {{ ref('fct_death_trends') }}
    where level != 'nation'
),

comparison as (
    select * from {{ ref('fct_death_method_comparison') }}
    where level != 'nation' and sex = 'both'
),

wide as (
    select
        series,
        method,
        area_code,
        level,
        area_group,
        period_start,
        period_end,
        crude_rate,
        deaths_index,
        growth_pct
    from trends
    union all by name
    select
        series,
        'split_100' as method,
        area_code,
        level,
        area_group,
        period_start,
        period_end,
        deaths_ratio_pct,
        oldest_deaths_ratio_pct
    from comparison
),

measures as materialized (
    unpivot wide
    on crude_rate, deaths_index, growth_pct, deaths_ratio_pct, oldest_deaths_ratio_pct
    into name measure value value
),

groups as (
    select
        series,
        method,
        area_group,
        period_start,
        measure,
        count(*)::integer as areas,
        avg(value) as group_mean,
        stddev_samp(value) as group_standard_deviation,
        quantile_cont(value, 0.75) - quantile_cont(value, 0.25) as group_interquartile_range
    from measures
    group by all
)

select
    series,
    method,
    area_code,
    level,
    area_group,
    period_start,
    period_end,
    measure,
    value,
    row_number() over (
        partition by series, method, area_group, period_start, measure order by round(value, 9) desc, area_code asc
    )::integer as rank,
    areas,
    group_mean,
    group_standard_deviation,
    group_interquartile_range
from measures
inner join groups using (series, method, area_group, period_start, measure)
order by area_code, series, method, measure, period_start
