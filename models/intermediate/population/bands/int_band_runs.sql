-- A band comes from the yearly projection where that can give it, and otherwise from the five-year one. Where the two
-- agree, the five-year one also carries it on beyond the last year.
with runs as (
    select
        series,
        base_date,
        method,
        is_backtest,
        top_age,
        1 as width,
        years,
        is_scaled
    from {{ ref('int_yearly_runs') }}
    union all
    select
        series,
        base_date,
        method,
        is_backtest,
        top_age,
        {{ step_years() }} as width,
        {{ step_years() }} * least(steps, (select steps from {{ ref('stg_settings') }})) as years,
        null as is_scaled
    from {{ ref('int_projection_runs') }}
),

possible as (
    select
        runs.*,
        bands.* exclude (is_supplied),
        bool_or(not is_scaled and not is_backtest) over (partition by series, method, band) as years_differ,
        max(years) filter (where width = 1) over (partition by series, base_date, method, band) as last_year
    from runs
    inner join {{ ref('int_age_bands') }} as bands on {{ resolves_band('top_age', 'width') }}
)

select
    series,
    base_date,
    method,
    is_backtest,
    band,
    age_from,
    age_to,
    width,
    cast(horizon_years as integer) as horizon_years,
    width > 1 and coalesce(years_differ or horizon_years <= last_year, false) as yields_to_years
from possible
cross join unnest(generate_series(0, years, width)) as future (horizon_years)
