select
    area_code,
    period_start,
    period_end,
    sex,
    age_from,
    age_to,
    population,
    deaths
from {{ source('input', 'cohort_deaths') }}
