select
    zoning,
    zone_code,
    zone_name,
    area_code,
    coalesce(share, 1) as share
from {{ source('input', 'zones') }}
