select
    format_version,
    product_version,
    digest,
    is_demo
from {{ source('input', 'build') }}
