-- The correlations across areas in Suga and others' (2020) figures 2 to 4. Every area counts alike.

with area_deaths as (
    select * from {{ ref('int_area_deaths') }}
    where step > 0
),

trends as (
    select * from {{ ref('fct_death_trends') }}
    where step > 0 and level != 'nation'
),

comparison as (
    select * from {{ ref('fct_death_method_comparison') }}
    where level != 'nation'
),

totals as (
    select * from {{ ref('int_death_dates') }}
),

rates as (
    select * from {{ ref('int_death_schedules') }}
    where step = 1
),

growth_by_sex as (
    select
        series,
        method,
        area_code,
        step,
        sex,
        100 * (list_sum(deaths) / nullif(lag(list_sum(deaths)) over by_step, 0) - 1) as growth_pct
    from area_deaths
    window by_step as (partition by series, method, area_code, sex order by step)
),

growth as (
    select
        series,
        method,
        area_code,
        area_group,
        period_start,
        period_end,
        sex,
        growth_by_sex.growth_pct
    from growth_by_sex
    inner join trends using (series, method, area_code, step)
    union all
    select
        series,
        method,
        area_code,
        area_group,
        period_start,
        period_end,
        'both' as sex,
        growth_pct
    from trends
),

with_both_sexes as (
    select
        series,
        area_code,
        unnest([sex, 'both']) as sex,
        life_expectancy
    from rates
),

life_expectancies as (
    select
        series,
        area_code,
        sex,
        avg(life_expectancy) as life_expectancy
    from with_both_sexes
    group by all
),

base_shares as (
    select
        series,
        area_code,
        unnest(['male', 'female', 'both']) as sex,
        100 * unnest([
            list_sum(male[{{ age_position(75) }}:]) / nullif(list_sum(male), 0),
            list_sum(female[{{ age_position(75) }}:]) / nullif(list_sum(female), 0),
            aged_75_plus / nullif(population, 0)
        ]) as share_pct
    from totals
    where step = 0
),

mean_shares as (
    select
        series,
        area_code,
        step,
        100 * sum(aged_75_plus) over both_ends / nullif(sum(population) over both_ends, 0) as share_pct
    from totals
    window both_ends as (partition by series, area_code order by step rows 1 preceding)
),

pairs as (
    select
        series,
        'split_100' as method,
        area_group,
        period_start,
        period_end,
        sex,
        'oldest_deaths_ratio_pct' as measure,
        'share_95_in_oldest_pct' as against,
        oldest_deaths_ratio_pct as y,
        share_95_in_oldest_pct as x
    from comparison
    union all
    select
        series,
        method,
        area_group,
        period_start,
        period_end,
        'both' as sex,
        'crude_rate' as measure,
        'share_75_plus_pct' as against,
        crude_rate as y,
        share_pct as x
    from trends
    inner join mean_shares using (series, area_code, step)
    union all
    select
        series,
        method,
        area_group,
        period_start,
        period_end,
        sex,
        'growth_pct' as measure,
        'life_expectancy' as against,
        growth_pct as y,
        life_expectancy as x
    from growth
    inner join life_expectancies using (series, area_code, sex)
    union all
    select
        series,
        method,
        area_group,
        period_start,
        period_end,
        sex,
        'growth_pct' as measure,
        'base_share_75_plus_pct' as against,
        growth_pct as y,
        share_pct as x
    from growth
    inner join base_shares using (series, area_code, sex)
)

-- Where all areas have the same value, but for floating-point noise, there is nothing to correlate.
select
    series,
    method,
    area_group,
    period_start,
    period_end,
    sex,
    measure,
    against,
    count(*)::integer as areas,
    if(least(stddev_pop(x), stddev_pop(y)) > 1e-9, greatest(least(corr(y, x), 1), -1), null) as correlation,
    if(stddev_pop(x) > 1e-9, regr_slope(y, x), null) as slope
from pairs
where x is not null and y is not null
group by all
having count(*) >= 3
order by series, method, area_group, measure, against, period_start, sex
