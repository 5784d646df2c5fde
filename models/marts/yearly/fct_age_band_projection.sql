with sizes as (
    select
        series,
        area_code,
        classes.size_class
    from (
        select
            series,
            area_code,
            reference_date,
            {{ people_from(0) }} as total
        from {{ ref('int_population_vectors') }}
        semi join (select * rename (base_date as reference_date) from {{ ref('int_series') }}) as all_series
            using (series, reference_date)
    ) as base
    asof inner join {{ ref('size_classes') }} as classes on base.total >= classes.population_from
),

bands as (
    select * from {{ ref('int_band_runs') }}
    inner join {{ ref('int_band_widths') }} using (series, base_date, method, band, horizon_years)
    where not is_backtest
),

{% set columns = 'series, method, scenario, area_code, level, reference_date, is_headline, male, female, warning' %}
vectors as (
    select
        {{ columns }},
        1 as width,
        step as horizon_years,
        is_graduated,
        true as has_years
    from {{ ref('int_published_years') }}
    union all
    select
        {{ columns }},
        {{ step_years() }} as width,
        {{ step_years() }} * step as horizon_years,
        false as is_graduated,
        coalesce(has_years, false) as has_years
    from {{ ref('int_published_vectors') }}
    left join {{ ref('int_projection_warnings') }} using (series, method, scenario, area_code)
    left join (
        select
            series,
            method,
            scenario,
            area_code,
            true as has_years
        from {{ ref('int_published_years') }}
        where step = 0
    ) as years using (series, method, scenario, area_code)
),

sized as (
    select
        *,
        level = 'district' as is_district
    from vectors
    inner join sizes using (series, area_code)
)

select
    series,
    method,
    scenario,
    area_code,
    level,
    reference_date,
    band,
    bands.age_from,
    bands.age_to,
    horizon_years,
    width as step_years,
    is_headline,
    {{ in_band('male', 'width') }} + {{ in_band('female', 'width') }} as population,
    {{ interval_columns() }},
    is_graduated,
    warning
from sized
inner join bands using (series, method, width, horizon_years, size_class, is_district)
where not (yields_to_years and has_years)
