select
    format_version,
    product_version,
    digest
from {{ ref('stg_build') }}
