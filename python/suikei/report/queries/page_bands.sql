-- Age bands of the areas and of the zones within them. An area's own rows have no zoning. Each line of figures is a list
-- beside its series' dates, which keeps the page small.
create or replace temporary table page_bands as
with places as (
    select * from marts.fct_age_band_projection
    semi join full_areas using (area_code)
    where is_headline
    union all by name
    select * rename (within_code as area_code) from marts.fct_zone_projection
    where is_headline and within_code in (select area_code from full_areas)
),

-- A what-if is shown where it has years.
projected as (
    select
        *,
        coalesce(zoning, '') as zoning_key,
        coalesce(zone_code, '') as zone_key
    from places
    where scenario = 'baseline' or step_years = 1
),

lines as (
    select distinct
        area_code,
        series,
        zoning_key,
        zone_key,
        band
    from projected
),

counted as (
    select
        *,
        '' as zoning_key,
        '' as zone_key
    from marts.fct_age_band_population
    semi join full_areas using (area_code)
    union all by name
    select * rename (zoning as zoning_key, zone_code as zone_key, within_code as area_code)
    from marts.fct_zone_population
)

select * from projected
union all by name
select
    counted.*,
    'baseline' as scenario
from counted
semi join lines using (area_code, series, zoning_key, zone_key, band)
anti join projected using (area_code, series, zoning_key, zone_key, band, reference_date);

create or replace temporary table page_band_dates as
select
    series,
    list_sort(list(distinct reference_date)) as dates,
    any_value(reference_date) filter (where horizon_years = 0) as base_date
from page_bands
group by all
