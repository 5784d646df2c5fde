-- A scenario of the user's replaces a shipped one of the same name.
-- A row holds from its date until the next row of the same lever, area, sex and ages.
with settings as (
    select scenarios from {{ ref('stg_settings') }}
),

supplied as (
    {{ under_current_codes(ref('stg_scenarios'), ['scenario', 'lever']) }}
),

defined as (
    select * from supplied
    union all by name
    select * from {{ ref('shipped_scenarios') }}
    anti join supplied using (scenario)
)

select
    scenario,
    -- The empty code stands above every root, for rows that hold everywhere.
    coalesce(area_code, '') as governing_code,
    lever,
    sex,
    age_from,
    age_to,
    value,
    coalesce(reference_date, date '0001-01-01') as valid_from,
    lead(reference_date, 1, date '9999-01-01') over one_band as valid_before,
    lead(value, 1, value) over one_band as next_value,
    row_number() over one_band = 1 as is_first
from defined
cross join settings
where coalesce(list_contains(settings.scenarios, scenario), true)
window one_band as (partition by scenario, area_code, lever, sex, age_from, age_to order by reference_date nulls first)
