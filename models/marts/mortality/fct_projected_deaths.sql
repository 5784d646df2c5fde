with area_deaths as (
    select * from {{ ref('int_area_deaths') }}
    where step > 0
),

death_areas as (
    select * from {{ ref('int_death_areas') }}
),

vectors as (
    select * from area_deaths
    inner join death_areas using (series, area_code, step)
    -- One area's rows lie together, so a query for it skips the rest of the table.
    order by area_code, series, method, step, sex
)

select
    series,
    method,
    area_code,
    level,
    period_start,
    period_end,
    sex,
    unnest({{ ages_up_to(open_age('vectors.deaths')) }}) as age_from,
    if(age_from < {{ open_age('vectors.deaths') }}, age_from + {{ step_years() }} - 1, null) as age_to,
    unnest(deaths) as deaths,
    unnest(unadjusted_deaths) as unadjusted_deaths,
    is_adjusted_to_nation,
    is_sum as is_summed,
    projection_method
from vectors
