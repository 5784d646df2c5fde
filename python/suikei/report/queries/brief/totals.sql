-- An area that is not in full has only its best series.
select
    area_code,
    series,
    reference_date as date,
    basis = 'projected' as is_projected,
    whole(population) as population,
    whole(lower_80) as lower_80,
    whole(upper_80) as upper_80,
    whole(population_0_14) as children,
    whole(population_15_64) as working,
    whole(population_65_plus) as elderly,
    round(share_65_plus_pct, 1) as share
from page_totals
inner join page_series using (area_code, series)
where preference = 1 or area_code in (select area_code from full_areas)
order by area_code, series, reference_date
