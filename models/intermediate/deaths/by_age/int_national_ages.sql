select
    series,
    area_code,
    step,
    period_start,
    period_end,
    reference_date,
    sex,
    age_from,
    age_to,
    -- Unknown ages are spread in proportion.
    population * coalesce(
        sum(population) over by_sex / nullif(sum(if(age_from is null, 0, population)) over by_sex, 0), 1
    ) as people
from {{ ref('int_population_inputs') }}
inner join {{ ref('int_death_areas') }} using (series, area_code)
where area_code = nation_code and reference_date between period_start and period_end
window by_sex as (partition by series, step, reference_date, sex)
qualify age_from is not null
