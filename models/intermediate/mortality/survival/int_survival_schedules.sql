-- The one survival of each origin, as age vectors. Areas reach it through int_area_schedules.
--
-- A backtest knows only the life tables that had been observed by its base date, without the gaps and levels that
-- later deaths reveal. A period without ratios repeats the nearest one that has them, and the model life table fills
-- whatever is left.
{% set sexes = ['male', 'female'] %}

with origins as (
    select
        series,
        base_date,
        is_backtest is true as is_backtest,
        projected.top_age,
        projected.steps
    from {{ ref('int_projection_origins') }} as projected
    full join {{ ref('int_series') }} using (series, base_date)
),

wanted as (
    select
        series,
        base_date,
        period_start,
        period_end,
        basis,
        if(basis = 'projected', step, null) as step,
        periods.top_age
    from origins
    inner join {{ ref('int_periods') }} as periods using (series)
    where if(basis = 'observed', period_end <= base_date, origins.steps is null)
    union all
    select
        series,
        base_date,
        {{ steps_after('base_date', 'step - 1') }} as period_start,
        {{ steps_after('base_date', 'step') }} as period_end,
        'projected' as basis,
        cast(step as integer) as step,
        top_age
    from origins
    cross join unnest(generate_series(1, steps)) as future (step)
),

cells as (
    select
        series,
        base_date,
        area_code,
        period_end,
        periods.top_age,
        sex,
        age_at_end,
        least(uncapped_ratio, 1) as ratio,
        derivation
    from {{ ref('int_own_survival') }}
    inner join {{ ref('int_periods') }} as periods using (series, period_end)
    inner join {{ ref('int_series') }} using (series)
    union all
    select
        series,
        base_date,
        area_code,
        period_end,
        top_age,
        sex,
        age_at_end,
        ratio,
        derivation
    from (
        select distinct
            series,
            base_date,
            top_age
        from wanted
    ) as open_ages
    semi join (
        select * from origins
        where is_backtest
    ) as backtests using (series, base_date)
    inner join (
        select
            series,
            area_code,
            sex
        from {{ ref('int_table_areas') }}
    ) as table_areas using (series)
    inner join {{ ref('int_table_ratios') }} using (area_code, sex)
    where is_measured and period_end <= base_date and basis = 'observed'
        and age_at_end <= top_age and is_open = (age_at_end = top_age)
),

known as (
    select
        series,
        base_date,
        area_code as schedule_code,
        period_end as known_end,
        top_age,
        {% for sex in sexes %}
            map_from_entries(list((age_at_end, ratio)) filter (where sex = '{{ sex }}')) as {{ sex }},
        {% endfor %}
        bool_or(derivation in ('nearest_table', 'supplied_held')) as is_held
    from cells
    group by all
),

schedules as (
    select
        series,
        base_date,
        schedule_code
    from known
    union distinct
    select
        series,
        base_date,
        '' as schedule_code
    from origins
),

nearest as (
    select
        wanted.*,
        schedule_code,
        arg_min(known_end, (abs(known_end - period_end), known_end)) as known_end
    from wanted
    inner join schedules using (series, base_date)
    left join known using (series, base_date, schedule_code, top_age)
    group by all
),

standard as (
    select
        top_age,
        any_value(ratios) filter (where sex = 'male') as male,
        any_value(ratios) filter (where sex = 'female') as female
    from {{ ref('int_standard_survival') }}
    group by all
)

select
    nearest.* exclude (known_end),
    {% for sex in sexes %}
        [coalesce(known.{{ sex }}[{{ age_at('k') }}], ratio) for ratio, k in standard.{{ sex }}] as {{ sex }}_survival,
    {% endfor %}
    known_end is null as is_standard,
    coalesce(known.is_held or known_end != period_end, true) as is_held
from nearest
left join known using (series, base_date, schedule_code, top_age, known_end)
inner join standard using (top_age)
