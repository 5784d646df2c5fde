select
    area_code,
    period_start,
    period_end,
    deaths
from {{ source('input', 'deaths') }}
