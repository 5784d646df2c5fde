select
    measure,
    area_code,
    reference_date,
    sex,
    age_from,
    age_to,
    rate
from {{ source('input', 'demand_rates') }}
