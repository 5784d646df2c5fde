-- Every fifth year, counted from the base date. Each list runs from ages 0-4 to the open group.
with cells as (
    select
        area_code,
        series,
        reference_date,
        sex,
        age_from,
        population
    from marts.fct_population
    semi join full_areas using (area_code)
    inner join page_series using (area_code, series)
    where (year(reference_date) - year(start_date)) % 5 = 0
    union all
    select
        area_code,
        series,
        reference_date,
        sex,
        age_from,
        population
    from marts.fct_population_projection
    semi join full_areas using (area_code)
    inner join marts.dim_series using (series)
    where method = headline_method and scenario = 'baseline' and reference_date > base_date
)

select
    area_code,
    series,
    reference_date as date,
    list(whole(population) order by age_from) filter (where sex = 'male') as male,
    list(whole(population) order by age_from) filter (where sex = 'female') as female
from cells
group by all
order by area_code, series, reference_date
