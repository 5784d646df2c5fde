with lines as (
    select
        area_code,
        series,
        zoning_key,
        zone_key,
        scenario,
        band,
        age_from,
        age_to,
        any_value(zone_name) as zone_name,
        any_value(size_class) as size_class,
        max(warning) as warning,
        max(areas_missing) filter (where horizon_years = 0) as areas_missing,
        bool_or(is_graduated) as is_graduated,
        map_from_entries(list((reference_date, whole(population)))) as people,
        map_from_entries(list((reference_date, [whole(lower_80), whole(upper_80)])) filter (where horizon_years > 0))
            as bounds
    from page_bands
    group by all
)

select
    area_code,
    series,
    zoning_key as zoning,
    zone_key as zone_code,
    any_value(zone_name) as zone_name,
    scenario,
    any_value(size_class) as size_class,
    max(warning) as warning,
    max(areas_missing) as areas_missing,
    bool_or(is_graduated) as is_graduated,
    list(band order by age_to, age_from desc, band) as bands,
    list([age_from, age_to] order by age_to, age_from desc, band) as ages,
    list(list_transform(dates, lambda day: people[day]) order by age_to, age_from desc, band) as people,
    list(list_transform(dates, lambda day: bounds[day]) order by age_to, age_from desc, band)
    filter (where scenario = 'baseline') as bounds
from lines
inner join page_band_dates using (series)
group by area_code, series, zoning_key, zone_key, scenario
order by area_code, series, zoning, zone_code, scenario != 'baseline', scenario
