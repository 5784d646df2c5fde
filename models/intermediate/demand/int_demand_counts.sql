with settings as (
    select pair_tolerance_months from {{ ref('stg_settings') }}
),

given as (
    select * from {{ ref('stg_demand_counts') }}
    where reference_date <= {{ evidence_cutoff() }}
),

on_series_dates as (
    select
        dates.series,
        given.measure,
        given.area_code,
        dates.reference_date,
        given.count
    from given
    cross join settings
    cross join {{ ref('int_series_dates') }} as dates
    where not dates.is_official and {{ count_serves('given', 'dates') }}
    qualify
        row_number() over (
            partition by dates.series, given.measure, given.area_code, dates.reference_date
            order by abs(given.reference_date - dates.reference_date), given.series nulls last, given.reference_date
        ) = 1
),

restated as (
    {{ on_current_areas('on_series_dates', 'reference_date', ['series', 'measure', 'reference_date'], ['count']) }}
),

people as (
    select
        restated.*,
        reference_date as base_date,
        true as is_backtest,
        population.age_width,
        population.male,
        population.female
    from restated
    inner join {{ ref('int_demand_people') }} as population using (series, area_code, reference_date)
),

with_rates as (
    {{ demand_by_rates('people') }}
)

select * exclude (base_date, is_backtest, age_width) from with_rates
