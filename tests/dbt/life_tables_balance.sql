-- From one age to the next, the survivors fall by the deaths and the years left by the years lived.
with steps as (
    select
        *,
        lead(survivors, 1, 0) over by_age as next_survivors,
        lead(person_years_above, 1, 0) over by_age as next_above
    from {{ ref('fct_life_tables') }}
    window by_age as (partition by area_code, year, sex order by age)
)

select * from steps
where
    abs(survivors - deaths - next_survivors) > 1e-6
    or abs(person_years_above - person_years - next_above) > 1e-9 * (1 + person_years_above)
