select
    measure,
    series,
    area_code,
    reference_date,
    count
from {{ source('input', 'demand_counts') }}
