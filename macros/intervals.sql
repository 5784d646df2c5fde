{#
The half-width of each 80% interval, in logarithms, from the backtests whose outcome was known on the run's base date.
People, age bands and demand all take their intervals from here. docs/methods/intervals.md explains the rules.

Both relations carry the key: series, method, base_date, measure, horizon_years.
    errors   adds area_code, reference_date, projected, observed, and the area's size_class and is_district.
    wanted   adds age_from and age_to, the ages that the measure counts. They are null for a measure of demand.
Returns the key of `wanted`, size_class, is_district, half_width and interval_source.
#}
{% macro interval_widths(errors, wanted) -%}
    {%- set peers = 'series, method, measure, size_class' -%}
    with settings as (
        select interval_min_errors from {{ ref('stg_settings') }}
    ),

    misses as (
        select
            {{ peers }}, horizon_years, reference_date,
            base_date as backtest_date,
            abs(ln(observed / projected)) as miss,
            first(miss) over (
                partition by series, method, measure, base_date, area_code order by abs(horizon_years - 5), horizon_years
            ) as five_year_miss
        from {{ errors }}
        where projected > 0 and observed > 0
    ),

    -- The latest backtest, and earlier ones for as long as the errors are too few.
    known_backtests as (
        select backtests.*, runs.base_date
        from (select distinct series, method, measure, base_date from {{ wanted }}) as runs
        inner join (
            select {{ peers }}, horizon_years, backtest_date, reference_date, count(*) as areas from misses group by all
        ) as backtests using (series, method, measure)
        cross join settings
        where backtests.reference_date <= runs.base_date
        qualify
            sum(areas) over (partition by {{ peers }}, runs.base_date, horizon_years order by backtest_date desc)
            - areas < settings.interval_min_errors
    ),

    percentiles as (
        select
            {{ peers }}, base_date, horizon_years,
            quantile_cont(miss, 0.8) as at_horizon,
            quantile_cont(five_year_miss, 0.8) as at_five_years
        from known_backtests
        inner join misses using ({{ peers }}, horizon_years, backtest_date)
        group by all
        having count(*) >= (select interval_min_errors from settings)
    ),

    fitted as (
        select
            {{ peers }}, base_date, horizon_years,
            -- A wrong rate does its harm again in every step. An old backtest with a bad first step would hide that.
            if(
                horizon_years <= 5,
                at_horizon,
                first(at_five_years) over (
                    partition by {{ peers }}, base_date order by abs(horizon_years - 5), horizon_years
                )
                * greatest(at_horizon / nullif(at_five_years, 0), pow(horizon_years / 5, least(growth, 1)))
            ) as half_width
        from percentiles
        inner join {{ ref('size_classes') }} using (size_class)
    ),

    with_defaults as (
        select
            {{ peers }}, base_date, horizon_years, is_district, growth,
            if(method = 'recommended', recommended_half_width, other_half_width) as default_width
        from {{ wanted }}
        cross join {{ ref('size_classes') }}
        cross join (values (false), (true)) as kinds (is_district)
    ),

    -- A horizon without enough errors widens the last one that had them, or else the default for five years.
    widths as (
        select
            {{ peers }}, base_date, is_district, with_defaults.horizon_years,
            coalesce(fitted.half_width, default_width)
            * pow(with_defaults.horizon_years / coalesce(fitted.horizon_years, 5), growth) as half_width,
            case
                when with_defaults.horizon_years = 0 then 'observed'
                when fitted.horizon_years = with_defaults.horizon_years then 'backtests'
                when fitted.horizon_years < with_defaults.horizon_years then 'extrapolated'
                else 'default_table'
            end as interval_source
        from with_defaults
        asof left join fitted using ({{ peers }}, base_date, horizon_years)
    )

    -- No interval is narrower than that of an earlier date.
    select * replace (
        max(half_width) over (partition by {{ peers }}, is_district, base_date order by horizon_years) as half_width
    )
    from widths
{%- endmacro %}

{# The 80% interval around a figure. Reads half_width and interval_source. #}
{% macro interval_columns(figure='population') -%}
    {{ figure }} / exp(half_width) as lower_80,
    {{ figure }} * exp(half_width) as upper_80,
    interval_source
{%- endmacro %}

{# A backtest's error in per cent: projected over counted, less one. Null where nothing was counted. #}
{% macro error_pct(projected, observed) -%}
    100 * ({{ projected }} / nullif({{ observed }}, 0) - 1)
{%- endmacro %}

{# What a group of backtest errors comes to. #}
{% macro accuracy_figures(projected, observed, is_covered) -%}
    count(*) as areas,
    median(abs({{ error_pct(projected, observed) }})) as medape_pct,
    avg(abs({{ error_pct(projected, observed) }})) as mape_pct,
    avg({{ error_pct(projected, observed) }}) as bias_pct,
    100 * avg(cast({{ is_covered }} as double)) as coverage_pct
{%- endmacro %}
