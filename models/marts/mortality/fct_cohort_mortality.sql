select * from {{ ref('int_cohort_mortality') }}
order by method, area_code, sex, age_from
