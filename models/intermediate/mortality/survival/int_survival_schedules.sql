-- The one survival of each origin, as age vectors. Areas reach it through int_area_schedules.
--
-- A backtest knows only what was measured by its base date: periods whose last life table had been observed, without
-- the gaps and levels that later deaths reveal. A period without ratios repeats the nearest one that has them, and the
-- model life table fills whatever is left.
{% set sexes = ['male', 'female'] %}

with periods as (
    select * from {{ ref('int_periods') }}
),

origins as (
    select
        series,
        base_date,
        coalesce(is_backtest, false) as is_backtest,
        runs.top_age,
        runs.steps
    from {{ ref('int_projection_origins') }} as runs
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
    inner join periods using (series)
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

observed_tables as (
    select
        area_code,
        list(distinct year) as years
    from {{ ref('int_table_years') }}
    where basis = 'observed' and not is_interpolated
    group by all
),

gathered as (
    select
        series,
        area_code as schedule_code,
        period_start as known_start,
        period_end as known_end,
        top_age,
        bool_and(
            case origin
                when 'yearly_tables' then list_contains(years, year(period_end - 1))
                when 'end_tables' then list_contains(years, year(period_end))
                else origin = 'supplied'
            end is true
        ) as is_measured,
        bool_or(origin in ('nearest_table', 'supplied_held')) as is_held,
        {% for sex in sexes %}
            map_from_entries(list((age_at_end, least(uncapped_ratio, 1))) filter (where sex = '{{ sex }}'))
                as {{ sex }}_by_age{{ ',' if not loop.last }}
        {% endfor %}
    from {{ ref('int_own_survival') }}
    inner join periods using (series, period_start)
    left join observed_tables using (area_code)
    group by all
),

known as (
    select
        series,
        base_date,
        schedule_code,
        known_start,
        gathered.top_age,
        is_held,
        {{ by_age_to_vector('male_by_age') | replace('top_age', 'gathered.top_age') }} as male,
        {{ by_age_to_vector('female_by_age') | replace('top_age', 'gathered.top_age') }} as female
    from origins
    inner join gathered using (series)
    where not is_backtest or (is_measured and known_end <= base_date)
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
        arg_min(known_start, (abs(known_start - period_start), known_start)) as known_start
    from wanted
    inner join schedules using (series, base_date)
    left join known using (series, base_date, schedule_code, top_age)
    group by all
)

select
    series,
    base_date,
    schedule_code,
    period_start,
    period_end,
    basis,
    step,
    top_age,
    {% for sex in sexes %}
        [coalesce(known.{{ sex }}[k], ratio) for ratio, k in {{ sex }}_standard.ratios] as {{ sex }}_survival,
    {% endfor %}
    known_start is null as is_standard,
    coalesce(known.is_held or known_start != period_start, true) as is_held
from nearest
left join known using (series, base_date, schedule_code, top_age, known_start)
{% for sex in sexes %}
    inner join (
        select
            top_age,
            ratios
        from {{ ref('int_standard_survival') }}
        where sex = '{{ sex }}'
    ) as {{ sex }}_standard using (top_age)
{% endfor %}
