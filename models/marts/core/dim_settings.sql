with as_text as (
    select coalesce(cast(columns(*) as varchar), '') from {{ ref('stg_settings') }}
),

one_per_row as (
    unpivot as_text on columns(*) into name setting value given
)

select
    setting,
    -- Lists read as they are typed: [a, b] becomes a,b.
    nullif(if(given like '[%]', replace(given[2:-2], ', ', ','), given), '') as value
from one_per_row
order by setting
