select
    basis,
    area_code,
    year,
    sex,
    age,
    death_rate,
    death_probability
from {{ source('input', 'mortality') }}
