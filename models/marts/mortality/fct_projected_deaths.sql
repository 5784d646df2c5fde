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
    unnest(cast(range(0, 5 * len(deaths), 5) as integer[])) as age_from,
    -- One element short, so that the open group's is null.
    unnest(cast(range(4, 5 * len(deaths) - 5, 5) as integer[])) as age_to,
    unnest(deaths) as deaths,
    unnest(unadjusted_deaths) as unadjusted_deaths,
    is_adjusted_to_nation,
    is_sum as is_summed,
    projection_method
from vectors
