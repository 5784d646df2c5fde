-- Five-year groups and the spreading of unknown ages neither lose nor add anyone.
with given as (
    select
        series,
        reference_date,
        sex,
        sum(population) as people
    from {{ ref('int_population_inputs') }}
    group by all
),

published as (
    select
        series,
        reference_date,
        sex,
        sum(population) as people
    from {{ ref('fct_population') }}
    where not is_summed
    group by all
)

select
    series,
    reference_date,
    sex,
    given.people as given_people,
    published.people as published_people
from given
full outer join published using (series, reference_date, sex)
where not abs(coalesce(given.people, 0) - coalesce(published.people, 0)) <= 1e-9 * coalesce(given.people, 0) + 1e-6
