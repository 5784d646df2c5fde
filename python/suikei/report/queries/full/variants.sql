-- The headline method's scenarios and the other methods' baselines, from the base date on. A scenario that changes
-- nothing in an area is left out there.
with runs as (
    select
        area_code,
        series,
        method,
        scenario,
        is_headline,
        warning,
        list(whole(population) order by reference_date) as populations
    from marts.fct_projection_summary
    semi join full_areas using (area_code)
    where is_headline or scenario = 'baseline'
    group by all
)

select
    area_code,
    series,
    runs.method,
    runs.scenario,
    runs.warning,
    runs.populations
from runs
inner join (select * from runs where is_headline and scenario = 'baseline') as headline using (area_code, series)
where not runs.is_headline or runs.populations != headline.populations
order by area_code, series, runs.method, runs.scenario
