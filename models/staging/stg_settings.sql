select *
from {{ source('input', 'settings') }}
