select
    format_version,
    product_version,
    digest
from {{ source('input', 'build') }}
