-- The hierarchical model's estimates where it ran, in per cent.
select
    area_code,
    '' as series,
    method,
    period_start,
    period_end - 1 as last_day,
    sex,
    age_from,
    age_to,
    whole(deaths) as deaths,
    whole(population) as population,
    round(100 * raw_rate, 2) as raw_rate,
    round(100 * estimated_rate, 2) as estimated_rate,
    round(100 * lower_95, 2) as lower_95,
    round(100 * upper_95, 2) as upper_95
from marts.fct_cohort_mortality
semi join full_areas using (area_code)
qualify method = max(method) over (partition by area_code)
order by area_code asc, sex desc, age_from asc
