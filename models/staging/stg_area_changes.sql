select
    old_code,
    new_code,
    effective_date,
    share
from {{ source('input', 'area_changes') }}
