select
    file,
    layout,
    sha256,
    rows,
    tables
from {{ source('input', 'sources') }}
