select
    scenario,
    area_code,
    lever,
    reference_date,
    sex,
    age_from,
    age_to,
    value
from {{ source('input', 'scenarios') }}
