select
    file,
    reference_date,
    municipality_code,
    area_code,
    area_name,
    sex,
    series
from {{ source('input', 'file_notes') }}
