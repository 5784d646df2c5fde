-- What difference would more births or fewer leavers make to one town in 30 years?
select
    scenario,
    round(population)::bigint as people,
    round(population - sum(population) filter (where scenario = 'baseline') over ())::bigint as against_baseline,
    round(share_65_plus_pct, 1) as aged_65_plus_pct
from marts.fct_projection_summary
where series = 'simulated_census' and area_code = '92201' and is_headline and horizon_years = 30
order by population
