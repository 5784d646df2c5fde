-- How many people will one town have, within what range, and how old will they be?
select
    year(reference_date) as year,
    round(population)::bigint as people,
    round(lower_80)::bigint as low,
    round(upper_80)::bigint as high,
    round(share_65_plus_pct, 1) as aged_65_plus_pct
from marts.fct_projection_summary
where series = 'simulated_census' and area_code = '92201' and is_headline and scenario = 'baseline'
order by reference_date
