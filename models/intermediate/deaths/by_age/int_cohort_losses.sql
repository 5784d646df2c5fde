-- A cohort's loss is shared among the ages that it passes, as the life table's deaths are. The table's deaths at an age
-- count for as many years of the cohort's width as reach that age within the period.
{% set n = step_years() %}

with ends as (
    select
        *,
        period_start as span_start,
        period_end as span_end,
        if(bool_and(age_to = age_from) over period, 1, {{ n }}) as width,
        min(if(age_to is null, age_from, null)) over period // width * width - {{ n }} as oldest_cohort
    from {{ ref('int_national_ages') }}
    where reference_date in (period_start, period_end)
    window period as (partition by series, step)
),

cohorts as (
    select
        series,
        step,
        sex,
        span_start,
        span_end,
        oldest_cohort,
        least(age_from // width * width - if(reference_date = period_end, {{ n }}, 0), oldest_cohort) as first_age,
        if(first_age < oldest_cohort, first_age + width, 999) as next_cohort_age,
        sum(if(reference_date = period_start, people, -people)) as loss
    from ends
    where first_age >= 0
    group by all
),

life_tables as (
    select
        *,
        coalesce((age + age_to + 1) / 2, age + life_expectancy) as age_at_death
    from ({{ mid_span_life_tables('ends') }})
),

passed as (
    select
        cohorts.*,
        least(life_tables.age, oldest_cohort + {{ n }}) as age,
        life_tables.deaths
        * (least(next_cohort_age, age_at_death) - greatest(first_age, age_at_death - {{ n }})) as weight
    from cohorts
    inner join life_tables using (span_start, span_end, sex)
    where weight > 0
),

groups as (
    select
        series,
        step,
        sex,
        {{ age_position('age') }} as age_group,
        sum(loss * share) as deaths
    from (
        select
            *,
            weight / sum(weight) over (partition by series, step, sex, first_age) as share
        from passed
    ) as shared
    group by all
)

select
    series,
    step,
    sex,
    list(deaths order by age_group) as deaths
from groups
group by all
-- A life table without deaths in some age group cannot place the losses.
having count(*) = max(age_group)
