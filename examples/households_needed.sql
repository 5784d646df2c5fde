-- How many more households a year would steady Takeshi?
select
    goal,
    year(target_date) as by_year,
    status,
    round(extra_households_per_year, 1) as households_a_year,
    round(extra_persons_per_year, 1) as people_a_year
from marts.fct_stabilisation_targets
where series = 'takei2021' and area_code = '20203-takeshi'
order by goal
