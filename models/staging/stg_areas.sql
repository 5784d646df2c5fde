select
    area_code,
    area_name,
    level,
    parent_code,
    latitude,
    longitude
from {{ source('input', 'areas') }}
