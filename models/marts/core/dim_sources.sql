select
    file,
    layout,
    sha256,
    cast(rows as bigint) as rows,
    tables
from {{ ref('stg_sources') }}
order by file, sha256
