select
    severity,
    kind,
    series,
    area_code,
    message
from {{ source('input', 'findings') }}
