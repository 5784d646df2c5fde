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
        {{ ages_from('oldest.people', 'first_age') }} as people
    from {{ ref('int_oldest_population') }} as oldest
    inner join death_dates using (series, area_code, step)
),

added_up as (
    select * from splits
    semi join (
        select * from {{ ref('int_death_areas') }}
        where not is_sum
    ) as calculated
        using (series, area_code, step)
    union all by name
    select * from ({{ sum_up(
        'splits', ['series', 'step'], by=['reference_date', 'sex'], vectors=['people'], parts=ref('int_death_parts'),
        complete=true
    ) }})
),

cells as (
    select
        series,
        area_code,
        death_dates.level,
        reference_date,
        sex,
        unnest(generate_series(death_dates.first_age, settings.deaths_split_age, {{ step_years() }})) as age,
        unnest(added_up.people) as population,
        death_dates.top_age,
        settings.deaths_split_age,
        coalesce(added_up.origin, 'summed') as origin,
        death_dates.projection_method
    from added_up
    inner join death_dates using (series, area_code, reference_date)
    cross join settings
)

select
    series,
    area_code,
    level,
    reference_date,
    sex,
    cast(age as integer) as age_from,
    if(age < deaths_split_age, age_from + {{ step_years() }} - 1, null) as age_to,
    population,
    if(origin != 'summed' and (age < top_age or top_age >= deaths_split_age), 'given', origin) as origin,
    projection_method
from cells
order by area_code, series, reference_date, sex, age
