-- Supplied ratios, fitted to each period of their series and to its top age.
--
-- A period takes the latest ratios that start by its midpoint. Ratios that have run out by then are held, in projected
-- periods only. Ratios for the past alone are held only where there is no life table to go on.
-- Groups above the period's top age are folded into it through the stationary population that they imply. A supplied
-- open ratio below the top age serves every group that it spans, which keeps their total.
{% set schedule = 'series, area_code, sex, period_start, is_held, input_code, supplied_top_age' %}
{% set half_step = 'to_months(6 * ' ~ step_years() ~ ')' %}

with input_schedules as (
    select
        series,
        area_code,
        area_code as input_code,
        sex,
        period_start as supplied_start,
        max(age_at_end) as supplied_top_age
    from {{ ref('stg_survival_ratios') }} as supplied
    group by all
),

schedules as (
    {{ under_current_codes('input_schedules', ['series', 'sex', 'supplied_start']) }}
),

with_tables as (
    {{ nearest_ancestor(ref('int_table_areas'), keys=['series', 'sex'], seekers='schedules') }}
),

latest as (
    select
        schedules.*,
        periods.period_start,
        periods.period_end,
        periods.basis,
        periods.top_age,
        schedules.supplied_start + {{ half_step }} <= periods.period_start as is_held
    from schedules
    inner join {{ ref('int_periods') }} as periods
        on schedules.series = periods.series
            and schedules.supplied_start <= periods.period_start + {{ half_step }}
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
    inner join {{ ref('int_series') }} as all_series using (series)
    left join with_tables using (series, area_code, sex)
    inner join {{ ref('stg_survival_ratios') }} as supplied
        on latest.series = supplied.series
            and latest.input_code = supplied.area_code
            and latest.sex = supplied.sex
            and latest.supplied_start = supplied.period_start
    where
        not latest.is_held or (
            latest.basis = 'projected'
            and (latest.supplied_start + {{ half_step }} > all_series.base_date or with_tables.area_code is null)
        )
),

-- L(x), with 1 in the last closed group. The open group holds L S / (1 - S).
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
        {{ schedule }},
        top_age as age_at_end,
        sum(person_years) / (1 + sum(person_years)) as survival_ratio
    from stationary
    group by all
    union all
    select
        {{ schedule }},
        unnest(generate_series(supplied_age, last_age, {{ step_years() }}))::integer as age_at_end,
        survival_ratio
    from matched
    where supplied_top_age <= top_age or supplied_age < top_age
)

select
    * exclude (is_held),
    if(is_held, 'supplied_held', 'supplied') as derivation
from fitted
