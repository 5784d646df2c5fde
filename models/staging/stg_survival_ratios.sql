select
    series,
    area_code,
    period_start,
    sex,
    age_at_end,
    survival_ratio
from {{ source('input', 'survival_ratios') }}
