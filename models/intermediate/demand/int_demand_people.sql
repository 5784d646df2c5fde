{{ config(materialized='view') }}

select
    series,
    area_code,
    reference_date,
    if(single.male is null, {{ step_years() }}, 1) as age_width,
    coalesce(single.male, grouped.male) as male,
    coalesce(single.female, grouped.female) as female
from {{ ref('int_population_vectors') }} as grouped
left join {{ ref('int_single_age_vectors') }} as single using (series, area_code, reference_date)
