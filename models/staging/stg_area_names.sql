select
    area_code,
    area_name,
    level,
    parent_code
from {{ source('input', 'area_names') }}
