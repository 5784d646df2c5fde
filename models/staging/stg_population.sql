select
    series,
    basis,
    area_code,
    reference_date,
    sex,
    age_from,
    age_to,
    population
from {{ source('input', 'population') }}
