-- Supplied ratios, fitted to each period of their series and to its top age.
--
-- A period takes the latest ratios that start by its midpoint. Ratios that have run out by then are held, in projected
-- periods only. Ratios for the past alone are held only where there is no life table to go on.
-- Groups above the period's top age are folded into it through the stationary population that they imply. A supplied
-- open ratio below the top age serves every group that it spans, which keeps their total.

with supplied as (
    select * from {{ ref('stg_survival_ratios') }}
),

periods as (
    select * from {{ ref('int_periods') }}
),

all_series as (
    select * from {{ ref('int_series') }}
),

lineage as (
    select * from {{ ref('int_area_lineage') }}
),

table_areas as (
    select * from {{ ref('int_table_areas') }}
),

input_schedules as (
    select
        series,
        area_code,
        area_code as input_code,
        sex,
        period_start as supplied_start,
        max(age_at_end) as supplied_top_age
    from supplied
    group by all
),

schedules as (
    {{ under_current_codes('input_schedules', ['series', 'sex', 'supplied_start']) }}
),

with_tables as (
    select distinct
        table_areas.series,
        lineage.area_code,
        table_areas.sex
    from table_areas
    inner join lineage on table_areas.area_code = lineage.ancestor_code
    semi join schedules on lineage.area_code = schedules.area_code
),

latest as (
    select
        schedules.*,
        periods.period_start,
        periods.period_end,
        periods.basis,
        periods.top_age,
        schedules.supplied_start + interval 30 month <= periods.period_start as is_held
    from schedules
    inner join periods
        on schedules.series = periods.series and schedules.supplied_start <= periods.period_start + interval 30 month
    qualify
        row_number() over (
            partition by schedules.series, schedules.area_code, schedules.sex, periods.period_start
            order by schedules.supplied_start desc
        ) = 1
),

matched as (
    select
        latest.*,
        supplied.age_at_end as supplied_age,
        if(supplied_age > 0 and supplied_age = latest.supplied_top_age, latest.top_age, supplied_age) as last_age,
        supplied.survival_ratio
    from latest
    inner join all_series using (series)
    left join with_tables using (series, area_code, sex)
    inner join supplied
        on latest.series = supplied.series
            and latest.input_code = supplied.area_code
            and latest.sex = supplied.sex
            and latest.supplied_start = supplied.period_start
    where
        not latest.is_held or (
            latest.basis = 'projected'
            and (latest.supplied_start + interval 30 month > all_series.base_date or with_tables.area_code is null)
        )
),

-- L(x) with L(top - 5) = 1. The open group holds L S / (1 - S).
stationary as (
    select
        *,
        product(survival_ratio) over (partition by series, area_code, sex, period_start order by supplied_age)
        / if(supplied_age = supplied_top_age, greatest(1 - survival_ratio, 1e-12), 1) as person_years
    from matched
    where supplied_top_age > top_age and supplied_age >= top_age
),

fitted as (
    select
        series,
        area_code,
        sex,
        period_start,
        is_held,
        input_code,
        supplied_top_age,
        top_age as age_at_end,
        sum(person_years) / (1 + sum(person_years)) as survival_ratio
    from stationary
    group by all
    union all
    select
        series,
        area_code,
        sex,
        period_start,
        is_held,
        input_code,
        supplied_top_age,
        unnest(generate_series(supplied_age, last_age, 5))::integer as age_at_end,
        survival_ratio
    from matched
    where supplied_top_age <= top_age or supplied_age < top_age
)

select
    series,
    area_code,
    period_start,
    sex,
    age_at_end,
    survival_ratio,
    if(is_held, 'supplied_held', 'supplied') as origin,
    input_code,
    supplied_top_age
from fitted
