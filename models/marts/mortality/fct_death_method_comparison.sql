-- Deaths by split_100 as a percentage of those by open_85 (Suga and others 2020, tables 7 and 8 and figure 2).
with area_deaths as (
    select * from {{ ref('int_area_deaths') }}
    where step > 0
),

death_areas as (
    select * from {{ ref('int_death_areas') }}
),

death_dates as (
    select * from {{ ref('int_death_dates') }}
),

aged_95_plus as (
    select
        series,
        area_code,
        reference_date,
        sex,
        sum(population) as population
    from {{ ref('fct_oldest_population') }}
    where age_from >= 95
    group by all
),

by_sex as (
    select
        series,
        area_code,
        step,
        sex,
        {{ open_age('open_85.deaths') }} as oldest_age,
        list_sum(open_85.deaths) as open_deaths,
        list_sum(split_100.deaths) as split_deaths,
        open_85.deaths[-1] as open_oldest_deaths,
        {{ sum_from('split_100.deaths', 'oldest_age') }} as split_oldest_deaths
    from area_deaths as open_85
    inner join area_deaths as split_100 using (series, area_code, step, sex)
    where open_85.method = 'open_85' and split_100.method = 'split_100'
),

ends as (
    select
        series,
        area_code,
        step,
        sex,
        oldest_age,
        unnest([period_start, period_end]) as reference_date
    from by_sex
    inner join death_areas using (series, area_code, step)
),

-- People at the period's two ends together.
oldest_people as (
    select
        series,
        area_code,
        ends.step,
        sex,
        sum(aged_95_plus.population) as people_95_plus,
        sum({{ sum_from("if(sex = 'male', male, female)", 'oldest_age') }}) as people_oldest
    from ends
    inner join death_dates using (series, area_code, reference_date)
    inner join aged_95_plus using (series, area_code, reference_date, sex)
    group by all
),

sums as (
    select
        series,
        area_code,
        step,
        oldest_age,
        sex,
        sum(columns('_deaths$|^people_'))
    from by_sex
    left join oldest_people using (series, area_code, step, sex)
    group by series, area_code, step, oldest_age, rollup (sex)
)

select
    series,
    area_code,
    level,
    area_group,
    period_start,
    period_end,
    coalesce(sex, 'both') as sex,
    projection_method,
    open_deaths,
    split_deaths,
    100 * split_deaths / nullif(open_deaths, 0) as deaths_ratio_pct,
    cast(oldest_age as integer) as oldest_age,
    open_oldest_deaths,
    split_oldest_deaths,
    100 * split_oldest_deaths / nullif(open_oldest_deaths, 0) as oldest_deaths_ratio_pct,
    100 * people_95_plus / nullif(people_oldest, 0) as share_95_in_oldest_pct
from sums
inner join death_areas using (series, area_code, step)
order by area_code, series, period_start, sex
