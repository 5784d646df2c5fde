select * from {{ ref('int_published_life_tables') }}
order by area_code, year, sex, age
