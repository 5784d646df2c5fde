-- The split of the oldest ages behind method split_100, from the base date on. Parents are added up as their deaths
-- are, and the base date as in the first period.
with settings as (
    select * from {{ ref('stg_settings') }}
),

death_dates as (
    select
        * exclude (male, female),
        least(min(top_age) over (partition by series), 90) as first_age
    from {{ ref('int_death_dates') }}
    where step >= 0
),

splits as materialized (
    select
        series,
        area_code,
        greatest(step, 1) as step,
        death_dates.reference_date,
        oldest.sex,
        oldest.origin,
        oldest.people[{{ age_position('first_age') }}:] as people
    from {{ ref('int_oldest_population') }} as oldest
    inner join death_dates using (series, area_code, step)
),

added_up as (
    {{ add_up_areas('splits', 'reference_date, sex', 'people') }}
),

cells as (
    select
        series,
        area_code,
        death_dates.level,
        reference_date,
        sex,
        unnest(generate_series(death_dates.first_age, settings.deaths_split_age, 5)) as age,
        unnest(added_up.people) as population,
        death_dates.top_age,
        settings.deaths_split_age,
        if(death_areas.is_sum, 'summed', splits.origin) as origin,
        death_dates.projection_method
    from added_up
    inner join {{ ref('int_death_areas') }} as death_areas using (series, area_code, step)
    inner join death_dates using (series, area_code, reference_date)
    inner join splits using (series, area_code, reference_date, sex)
    cross join settings
)

select
    series,
    area_code,
    level,
    reference_date,
    sex,
    cast(age as integer) as age_from,
    if(age < deaths_split_age, age_from + 4, null) as age_to,
    population,
    if(origin != 'summed' and (age < top_age or top_age >= deaths_split_age), 'given', origin) as origin,
    projection_method
from cells
order by area_code, series, reference_date, sex, age
