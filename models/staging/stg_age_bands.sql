select
    band,
    age_from,
    age_to
from {{ source('input', 'age_bands') }}
