{{ config(materialized='view') }}

with settings as (
    select * exclude (base_date) from {{ ref('stg_settings') }}
),

runs as (
    select * from {{ ref('int_yearly_runs') }}
    where not is_backtest
),

single_ages as (
    select
        series,
        count(*) filter (where reference_date = base_date) as areas_at_base,
        count(*) filter (where reference_date = base_date and is_graduated) as areas_graduated
    from {{ ref('int_single_age_vectors') }}
    inner join {{ ref('int_series') }} using (series)
    group by all
),

areas_in_groups as (
    select
        series,
        count(*) as areas
    from {{ ref('int_population_vectors') }}
    semi join (select * rename (base_date as reference_date) from runs) as bases using (series, reference_date)
    anti join {{ ref('int_single_age_vectors') }} using (series, area_code, reference_date)
    group by all
),

uneven_dates as (
    select
        series,
        string_agg(paired_date || ' to ' || reference_date, ', ' order by reference_date) as periods
    from {{ ref('int_yearly_dates') }} as dates
    semi join runs on dates.series = runs.series and runs.has_own_ratios and dates.reference_date >= runs.first_pair_end
    where pair_years != 1
    group by all
),

scenarios_left_out as (
    select
        series,
        string_agg(distinct scenario, ', ' order by scenario) as scenarios
    from runs
    cross join (select distinct scenario from {{ ref('int_scenario_rows') }}) as scenarios
    anti join {{ ref('int_yearly_scenario_assumptions') }} using (series, method, scenario)
    group by all
),

band_runs as (
    select * from {{ ref('int_band_runs') }}
    where not is_backtest
),

bands_not_given as (
    select
        series,
        string_agg(band, ', ' order by age_from, band) as bands
    from (select distinct series from band_runs) as projected
    cross join {{ ref('int_age_bands') }}
    anti join band_runs as given using (series, band)
    where is_supplied
    group by all
),

zone_areas as (
    select * from {{ ref('int_zone_areas') }}
),

-- The smallest areas around a zoning's own, with the part of each that is in a zone, itself or through an area above.
neighbours as (
    select distinct
        series,
        zoning,
        below.area_code
    from zone_areas
    inner join {{ ref('int_area_lineage') }} as above using (area_code)
    inner join {{ ref('int_areas') }} as homes on above.ancestor_code = homes.area_code
    inner join {{ ref('int_area_lineage') }} as below using (ancestor_code)
    where above.distance = 1 or (above.distance > 1 and homes.level in ('ward', 'municipality'))
),

base as (
    select
        series,
        zoning,
        area_code,
        {{ people_from(0) }} as total
    from neighbours
    inner join {{ ref('int_series') }} using (series)
    inner join {{ ref('int_population_vectors') }} using (series, area_code)
    where reference_date = base_date
),

left_out as (
    select
        base.series,
        base.zoning,
        base.area_code,
        base.total * (1 - coalesce(sum(zone_areas.share), 0)) as people
    from base
    anti join (
        select
            series,
            ancestor_code as area_code
        from base as children
        inner join {{ ref('int_area_lineage') }} using (area_code)
        where distance > 0
    ) as parents using (series, area_code)
    inner join {{ ref('int_area_lineage') }} as line on base.area_code = line.area_code
    left join zone_areas
        on base.series = zone_areas.series
            and base.zoning = zone_areas.zoning
            and line.ancestor_code = zone_areas.area_code
    group by base.series, base.zoning, base.area_code, base.total
    having people >= 0.5
)

{{ finding('warning', 'yearly_not_projected', "{series} has single ages, but not on its base date, so it is not
    projected year by year. Add it to the setting graduated_series to estimate them.", 'series') }}
from single_ages
where areas_at_base = 0
union all
{{ finding('info', 'yearly_not_projected', "{series} has single ages, but nothing to take ratios from. Add the table of
    an earlier year.", 'series') }}
from single_ages
anti join runs using (series)
where areas_at_base > 0 and (select methods is null from settings)
union all
{{ finding('warning', 'yearly_not_projected', "{series}: {areas:,} areas lack single ages on the base date, so they have
    only five-year figures. Add the series to the setting graduated_series to estimate them.", 'series') }}
from areas_in_groups
union all
{{ finding('warning', 'yearly_not_projected', "The setting graduated_series names {asked}, which is no series that
    suikei projects. Check it against dim_series.") }}
from (
    select unnest(graduated_series) as asked from settings
    where yearly_years > 0
) as names
anti join single_ages on asked = series
union all
{{ finding('info', 'yearly_graduated', "{series}: the single ages of {areas_graduated:,} areas are estimated from
    five-year groups, and marked is_graduated.", 'series') }}
from single_ages
where areas_graduated > 0
union all
{{ finding('info', 'yearly_uneven_dates', "{series}: one-year ratios are restated from periods that are not a year long:
    {periods}.", 'series') }}
from uneven_dates
union all
{{ finding('info', 'yearly_scenarios_left_out', "{series} has many areas, so these scenarios have only five-year
    figures: {scenarios}. Name any that you need year by year in the setting scenarios.", 'series') }}
from scenarios_left_out
union all
{{ finding('info', 'band_not_given', "{series}: its ages cannot give the bands {bands}. A band must end below the open
    group, and needs single ages or the setting graduated_series unless it is made of whole five-year groups.", 'series') }}
from bands_not_given
union all
{{ finding('info', 'zoning_leaves_out', "{series}: the zoning {zoning} leaves out {people:,.0f} people of
    {area_code}.", 'series', 'area_code') }}
from left_out
union all
{{ finding('warning', 'zoning_leaves_out', "{series}: the zoning {zoning} leaves out {sum(people):,.0f} people in
    {count(*):,} of the areas around its zones, most in {arg_max(area_code, (people, area_code))}.", 'series') }}
from left_out
group by series, zoning
union all
{{ finding('warning', 'zone_area_missing', "{series}: zone {zone_code} of {zoning} is given without {area_code}, which
    is not counted on the base date.", 'series') }}
from {{ ref('int_zone_members') }}
inner join (
    select distinct
        series,
        zoning,
        zone_code
    from zone_areas
) as given using (zoning, zone_code)
anti join zone_areas as counted using (series, zoning, zone_code, area_code)
union all
{{ finding('warning', 'zone_not_given', "No series counts the areas of zone {zone_code} of {zoning} on its base date, so
    the zone has no figures.") }}
from {{ ref('int_zone_members') }}
anti join zone_areas using (zoning, zone_code)
