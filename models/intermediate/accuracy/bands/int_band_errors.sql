with settings as (
    select * exclude (base_date) from {{ ref('stg_settings') }}
),

wanted as (
    select * from {{ ref('int_band_runs') }}
    where is_backtest and horizon_years > 0 and not yields_to_years
),

outcome_dates as (
    select
        series,
        base_date,
        horizon_years as step,
        arg_min(reference_date, abs(reference_date - {{ years_after('base_date', 'horizon_years') }})) as reference_date
    from wanted
    cross join settings
    inner join {{ ref('int_yearly_dates') }} using (series)
    where width = 1 and {{ is_near('reference_date', years_after('base_date', 'horizon_years')) }}
    group by all
),

five_years as not materialized (
    select * from {{ ref('int_backtest_errors') }}
),

sizes as materialized (
    select
        base.* exclude (male, female),
        areas.level,
        classes.size_class
    from {{ ref('int_yearly_base_vectors') }} as base
    inner join {{ ref('int_areas') }} as areas using (area_code)
    asof inner join {{ ref('size_classes') }} as classes on base.total >= classes.population_from
),

yearly as (
    select
        series,
        base_date,
        method,
        area_code,
        step as horizon_years,
        reference_date,
        base.level,
        base.size_class,
        base.level = 'district' as is_district,
        projected.male as projected_male,
        projected.female as projected_female,
        observed.male as observed_male,
        observed.female as observed_female,
        list_sum(observed.male) + list_sum(observed.female) as counted,
        -- As for five-year backtests, the factor is one over five years.
        greatest(counted, base.total)
        >= pow(disruption_factor, ceil(step / {{ step_years() }})) * least(counted, base.total) as is_disrupted
    from outcome_dates
    inner join {{ ref('int_yearly_vectors') }} as projected using (series, base_date, step)
    inner join {{ ref('int_single_age_vectors') }} as observed using (series, area_code, reference_date)
    inner join sizes as base using (series, base_date, method, area_code)
    cross join settings
    where not observed.is_graduated and not exists (
            select 1 from {{ ref('int_matched_sums') }} as uneven
            where
                uneven.series = observed.series
                and uneven.area_code = observed.area_code
                and uneven.is_consecutive
                and uneven.period_end between base.base_date + 1 and observed.reference_date
        )
)

{% set columns %}
    series, base_date, method, area_code, horizon_years, reference_date, level, size_class, is_district
{% endset %}
select
    {{ columns }},
    band,
    {{ in_band('projected_male', 1) }} + {{ in_band('projected_female', 1) }} as projected,
    {{ in_band('observed_male', 1) }} + {{ in_band('observed_female', 1) }} as observed
from yearly
inner join wanted using (series, base_date, method, horizon_years)
where width = 1 and not is_disrupted and {{ resolves_band(open_age('observed_male', 1), 1) }}
union all
select
    {{ columns }},
    band,
    {{ in_band('projected_people', step_years()) }} as projected,
    {{ in_band('observed_people', step_years()) }} as observed
from five_years
inner join wanted using (series, base_date, method, horizon_years)
where width > 1 and not is_disrupted and {{ resolves_band(open_age('observed_people'), step_years()) }}
