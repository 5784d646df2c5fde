-- A date on which an area is counted, but not finely enough for a band, leaves that band out.
with zones as (
    select * from {{ ref('int_zone_areas') }}
),

counted as (
    select
        series,
        zoning,
        zone_code,
        reference_date,
        count(*) as areas_counted,
        any_value(areas + areas_missing) - areas_counted as areas_missing
    from zones
    inner join {{ ref('int_population_vectors') }} using (series, area_code)
    group by series, zoning, zone_code, reference_date
)

select
    series,
    zoning,
    zone_code,
    zone_name,
    within_code,
    reference_date,
    band,
    age_from,
    age_to,
    fsum(share * population) as population,
    counted.areas_missing,
    bool_or(is_graduated) as is_graduated
from {{ ref('fct_age_band_population') }}
inner join zones using (series, area_code)
inner join counted using (series, zoning, zone_code, reference_date)
group by all
having count(*) = any_value(areas_counted)
order by zoning, zone_code, series, age_from, band, reference_date
