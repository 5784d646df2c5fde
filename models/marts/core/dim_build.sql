select
    format_version,
    product_version,
    digest,
    is_demo
from {{ ref('stg_build') }}
