select
    area_code,
    '' as series,
    coalesce(spot, 'none') as spot
from marts.fct_mortality_priors
semi join page_areas using (area_code)
order by area_code
