-- Registered deaths beside those that are usual for the place, and whether the excess makes the period a disaster.

-- A year that is hard everywhere is no local disaster. It takes a handful of places to tell.
with with_years as (
    select
        *,
        if(count(*) over same_period > 4, median(deaths / expected) over same_period, 1) as year_effect
    from {{ ref('int_expected_deaths') }}
    window same_period as (partition by series, period_start, period_end)
)

-- What is usual is the place's median outside the disaster years of its life table, else the table's own level.
select
    with_years.*,
    if(disaster_year is null, deaths / nullif(expected * year_effect, 0), null) as quiet_level,
    expected * year_effect * coalesce(quantile_disc(quiet_level, 0.5) over same_area, 1) as usual_deaths,
    is_evacuated or deaths > greatest(
        usual_deaths * (1 + disaster_excess), usual_deaths + disaster_z * sqrt(greatest(usual_deaths, expected))
    ) as is_disaster
from with_years
cross join {{ ref('stg_settings') }}
window same_area as (partition by series, area_code, is_recent)
