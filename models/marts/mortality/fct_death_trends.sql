select * from {{ ref('int_death_trends') }}
order by area_code, series, method, period_start
