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

    -- A series also learns from the backtests of the one that it continues.
    learners as (
        select series as learner, unnest([series, continues]) as series from {{ ref('int_series') }}
    ),

    misses as (
        select
            learner as series, method, measure, size_class, horizon_years, reference_date,
            series != learner as is_borrowed,
            base_date as backtest_date,
            abs(ln(observed / projected)) as miss,
            first(miss) over (
                partition by learner, method, measure, base_date, area_code order by abs(horizon_years - 5), horizon_years
            ) as five_year_miss
        from {{ errors }}
        inner join learners using (series)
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
            quantile_cont(five_year_miss, 0.8) as at_five_years,
            bool_and(is_borrowed) as is_borrowed
        from known_backtests
        inner join misses using ({{ peers }}, horizon_years, backtest_date)
        group by all
        having count(*) >= (select interval_min_errors from settings)
    ),

    -- A band takes the default shape of the shipped band whose ages are nearest.
    shapes as (
        select series, method, measure, base_date, horizon_years, factor, floor, early_growth, growth_share
        from {{ wanted }} as measures
        inner join {{ ref('measure_intervals') }} as shipped on (measures.age_from is null) = (shipped.age_from is null)
        qualify row_number() over (
            partition by series, method, measure, base_date, horizon_years
            order by
                abs(measures.age_from - shipped.age_from)
                + abs(coalesce(measures.age_to, 100) - coalesce(shipped.age_to, 100)),
                shipped.age_from, shipped.age_to
        ) = 1
    ),

    defaults as (
        select
            {{ peers }}, base_date, horizon_years, is_district,
            if(horizon_years < 5, greatest(early_growth, 0.01), growth * growth_share) as power,
            sqrt((factor * if(method = 'recommended', recommended_half_width, other_half_width)) ^ 2 + floor ^ 2)
            * pow(horizon_years / 5, power) as default_width
        from shapes
        cross join {{ ref('default_intervals') }}
    ),

    fitted as (
        select
            defaults.*,
            -- One old backtest says only so much of how errors grow, so it weighs the same as the default's growth.
            if(
                horizon_years <= 5 or at_horizon is null,
                at_horizon,
                first(at_five_years) over from_five_years
                * sqrt(coalesce(at_horizon / nullif(at_five_years, 0), 1) * pow(horizon_years / 5, power))
            ) as measured,
            -- So do the errors of another series, which counts other people.
            if(first(is_borrowed) over from_five_years, sqrt(measured * default_width), measured) as fitted_width
        from defaults
        left join percentiles using ({{ peers }}, base_date, horizon_years)
        window from_five_years as (
            partition by {{ peers }}, is_district, base_date
            order by at_five_years is null, abs(horizon_years - 5), horizon_years
            rows between unbounded preceding and unbounded following
        )
    ),

    -- A horizon without enough errors follows the default's shape from the last one that had them, or else the next.
    widths as (
        select
            {{ peers }}, base_date, is_district, horizon_years,
            coalesce(
                last(fitted_width / default_width ignore nulls) over by_horizon,
                first(fitted_width / default_width ignore nulls)
                    over (by_horizon rows between current row and unbounded following)
            ) as over_default,
            default_width * coalesce(over_default, 1) as half_width,
            case
                when horizon_years = 0 then 'observed'
                when fitted_width is not null then 'backtests'
                when over_default is not null then 'extrapolated'
                else 'default_table'
            end as interval_source
        from fitted
        window by_horizon as (partition by {{ peers }}, is_district, base_date order by horizon_years)
    )

    -- No interval is narrower than that of an earlier date.
    select * exclude (over_default) replace (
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
