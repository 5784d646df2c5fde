select
    area_code,
    period_start,
    period_end,
    births
from {{ source('input', 'births') }}
