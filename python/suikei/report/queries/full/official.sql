select
    area_code,
    series,
    official_series,
    reference_date as date,
    whole(population) as population,
    whole(official_population) as official_population,
    round(gap_pct, 1) as gap_pct,
    is_interpolated
from marts.fct_projection_comparison
semi join full_areas using (area_code)
inner join marts.dim_series using (series)
where method = headline_method and scenario = 'baseline' and age_group = 'total'
order by area_code, series, official_series, reference_date
