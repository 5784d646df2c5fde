select
    area_code,
    series,
    goal,
    status,
    year(target_date) as target_year,
    round(extra_households_per_year, 1) as households,
    round(extra_persons_per_year, 1) as persons,
    round(goal_value, if(goal = 'elderly_share', 1, 0)) as goal_value,
    round(baseline_value, if(goal = 'elderly_share', 1, 0)) as baseline_value
from marts.fct_stabilisation_targets
semi join full_areas using (area_code)
order by area_code, series, list_position(['population', 'children', 'elderly_share'], goal)
