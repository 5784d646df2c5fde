-- Between each two dates that the projection has, be they one year apart or five:
--
--     D(x) = years * m(x) * (P(x, start) + P(x, end)) / 2
with single_age_dates as (
    select
        series,
        area_code,
        step,
        period_start,
        period_end,
        reference_date,
        min(age_from) filter (where age_to is null) as top_age
    from {{ ref('int_national_ages') }}
    group by all
    having count(distinct sex) = 2 and bool_and(age_to = age_from) and top_age is not null
),

spans as materialized (
    select
        series,
        area_code,
        step,
        lag(reference_date) over (partition by series, step order by reference_date) as span_start,
        reference_date as span_end,
        min(top_age) over whole_period as top_age
    from single_age_dates
    window whole_period as (partition by series, step)
    qualify
        span_start is not null
        and min(reference_date) over whole_period = period_start
        and max(reference_date) over whole_period = period_end
),

life_tables as materialized (
    {{ mid_span_life_tables('spans') }}
),

-- The open group is the population's, or the life tables' if that comes first.
usable_spans as (
    select
        spans.* exclude (top_age),
        min(least(spans.top_age, max(life_tables.age))) over whole_period as open_age
    from spans
    inner join life_tables using (area_code, span_start, span_end)
    group by series, area_code, step, span_start, span_end, top_age
    window whole_period as (partition by series, step)
    qualify bool_and(bool_and(age_to = age) and count(distinct sex) = 2) over whole_period
),

rates as (
    select
        series,
        step,
        span_start,
        sex,
        least(age, open_age) as age,
        coalesce(sum(deaths) / nullif(sum(person_years), 0), 0) as death_rate
    from usable_spans
    inner join life_tables using (area_code, span_start, span_end)
    group by all
),

exposures as (
    select
        series,
        step,
        span_start,
        sex,
        least(age_from, open_age) as age,
        sum(people / 2 * {{ years_between('span_start', 'span_end') }}) as person_years
    from {{ ref('int_national_ages') }}
    inner join usable_spans using (series, step)
    where reference_date in (span_start, span_end)
    group by all
),

age_groups as (
    select
        series,
        step,
        sex,
        {{ age_position('age') }} as age_group,
        sum(death_rate * person_years) as deaths
    from exposures
    inner join rates using (series, step, span_start, sex, age)
    group by all
)

select
    series,
    step,
    sex,
    list(deaths order by age_group) as deaths
from age_groups
group by all
