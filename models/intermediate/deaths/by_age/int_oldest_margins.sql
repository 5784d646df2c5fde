-- Up to three observed periods lead up to the base date, so that a base without any split still reflects its cohorts.
{{ config(materialized='view') }}

with national_parts as (
    select
        series,
        step,
        coalesce(parts.part_code, area_code) as area_code
    from {{ ref('int_death_areas') }}
    left join {{ ref('int_death_parts') }} as parts using (series, step, area_code)
    where area_code = nation_code and step > 0
)

select
    series,
    step,
    sex,
    area_code,
    reference_date,
    level = 'nation' as is_nation,
    national_parts.series is not null as is_part_of_nation,
    {{ fold_ages("if(sex = 'male', male, female)", 'least(top_age, deaths_split_age)') }} as published
from {{ ref('int_death_dates') }}
inner join {{ ref('int_death_standard') }} using (series, step)
left join national_parts using (series, step, area_code)
cross join {{ ref('stg_settings') }}
where step >= -3
