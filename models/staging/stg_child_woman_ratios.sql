select
    series,
    area_code,
    reference_date,
    child_woman_ratio,
    sex_ratio,
    mother_age_from,
    mother_age_to
from {{ source('input', 'child_woman_ratios') }}
