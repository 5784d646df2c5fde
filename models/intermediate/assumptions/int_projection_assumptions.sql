{{ config(materialized='view') }}

with settings as (
    select
        mother_age_from,
        mother_age_to
    from {{ ref('stg_settings') }}
),

supplied as (
    select
        series,
        base_date,
        area_code,
        any_value(ratios) filter (where sex = 'male') as male_supplied,
        any_value(ratios) filter (where sex = 'female') as female_supplied
    from {{ ref('int_supplied_ratios') }}
    group by all
)

select
    * rename (steps as last_step),
    1 as first_step
from {{ ref('int_constant_ratios') }}
cross join settings
union all by name
select
    * exclude (step, lacks_migration, is_floored),
    'component' as method,
    step as first_step,
    step as last_step
from {{ ref('int_component_ratios') }}
union all by name
select
    estimated.* replace (
        [coalesce(male_supplied[k], ratio) for ratio, k in male_ratios] as male_ratios,
        [coalesce(female_supplied[k], ratio) for ratio, k in female_ratios] as female_ratios
    ),
    'recommended' as method
from {{ ref('int_recommended_assumptions') }} as estimated
left join supplied using (series, base_date, area_code)
