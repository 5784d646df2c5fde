-- Every method's baseline ratios, in the one form that the projection step takes. See the macro project_cohorts.
{{ config(materialized='view') }}

with settings as (
    select * from {{ ref('stg_settings') }}
)

select
    series,
    constant.base_date,
    method,
    area_code,
    1 as first_step,
    constant.steps as last_step,
    male_ratios,
    female_ratios,
    settings.mother_age_from,
    settings.mother_age_to
from {{ ref('int_constant_ratios') }} as constant
cross join settings
