with zones as (
    select
        *,
        sum(share * total) over (partition by series, zoning, zone_code) as zone_total,
        bool_and(level = 'district') over (partition by series, zoning, zone_code) as is_district
    from {{ ref('int_zone_areas') }}
    inner join (
        select
            area_code,
            level
        from {{ ref('int_areas') }}
    ) as areas using (area_code)
),

sums as (
    select
        series,
        method,
        scenario,
        zoning,
        zone_code,
        zone_name,
        within_code,
        reference_date,
        band,
        age_from,
        age_to,
        horizon_years,
        areas_missing,
        zone_total,
        is_district,
        max(step_years) as step_years,
        bool_or(is_headline) as is_headline,
        bool_or(is_graduated) as is_graduated,
        fsum(share * parts.population) as population,
        fsum(share * parts.population) filter (where parts.warning is not null) as people_warned,
        arg_max(parts.warning, (share * parts.population, parts.warning)) as warning
    from {{ ref('fct_age_band_projection') }} as parts
    inner join zones using (series, area_code)
    group by all
    having count(*) = any_value(zones.areas)
),

sized as (
    select
        sums.*,
        all_series.base_date,
        classes.size_class
    from sums
    inner join {{ ref('int_series') }} as all_series using (series)
    asof inner join {{ ref('size_classes') }} as classes on sums.zone_total >= classes.population_from
)

select
    series,
    method,
    scenario,
    zoning,
    zone_code,
    zone_name,
    within_code,
    reference_date,
    band,
    age_from,
    age_to,
    horizon_years,
    step_years,
    is_headline,
    population,
    {{ interval_columns() }},
    size_class,
    areas_missing,
    is_graduated,
    -- One doubtful hamlet does not put a whole zone in doubt.
    if(
        sum(people_warned) over one_run >= 0.1 * sum(population) over one_run,
        arg_max(warning, (people_warned, warning)) over one_run,
        null
    ) as warning
from sized
inner join {{ ref('int_band_widths') }} using (series, base_date, method, band, horizon_years, size_class, is_district)
window one_run as (partition by series, method, scenario, zoning, zone_code)
order by zoning, zone_code, series, method, scenario, age_from, band, reference_date
