-- A band of the user's replaces a shipped one of the same name.
{{ config(materialized='view') }}

select
    band,
    cast(age_from as integer) as age_from,
    cast(age_to as integer) as age_to,
    true as is_supplied
from {{ ref('stg_age_bands') }}
union all
select
    *,
    false as is_supplied
from {{ ref('shipped_age_bands') }}
anti join {{ ref('stg_age_bands') }} using (band)
