select
    series,
    area_code,
    sex,
    age_at_end,
    ratio
from {{ source('input', 'change_ratios') }}
