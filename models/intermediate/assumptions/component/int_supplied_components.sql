with runs as (
    select * from {{ ref('int_projection_runs') }}
    where method = 'component' and not is_backtest
),

migration_rates as (
    {{ under_current_codes(ref('stg_migration_rates'), ['series']) }}
),

child_woman_ratios as (
    {{ under_current_codes(ref('stg_child_woman_ratios'), ['series']) }}
),

migration_by_age as (
    select
        series,
        area_code,
        period_start,
    {% for sex in ['male', 'female'] %}
        map(
            list(age_at_end) filter (where sex = '{{ sex }}'),
            list(net_migration_rate) filter (where sex = '{{ sex }}')
        ) as {{ sex }}{{ "," if not loop.last }}
    {% endfor %}
    from migration_rates
    group by all
),

supplied as (
    select
        series,
        area_code,
        'migration' as kind,
        {{ steps_after('period_start', 1) }} as period_end,
        male,
        female
    from migration_by_age
    union all by name
    select
        * rename (reference_date as period_end),
        'children' as kind
    from child_woman_ratios
),

nearest as (
    {{ nearest_ancestor('supplied', ['series', 'kind']) }}
),

lenders as (
    select
        series,
        area_code,
        nearest.kind,
        base_date,
        runs.top_age,
        runs.steps,
        nearest.ancestor_code as lender_code
    from runs
    inner join {{ ref('int_ccr_ratios') }} as ratios using (series, base_date)
    inner join nearest using (series, area_code)
    where nearest.distance = 0 or not ratios.has_evidence
),

in_force as (
    select
        lenders.area_code,
        lenders.top_age,
        future.step,
        supplied.* exclude (area_code),
        -- A date counts for the step whose end is nearest to it.
        round((supplied.period_end - lenders.base_date) / 365.25 / {{ step_years() }}) - future.step as steps_ahead
    from lenders
    cross join unnest(generate_series(1, lenders.steps)) as future (step)
    inner join supplied
        on
            lenders.series = supplied.series
            and lenders.lender_code = supplied.area_code
            and lenders.kind = supplied.kind
    qualify
        row_number() over (
            partition by lenders.series, lenders.area_code, lenders.kind, future.step
            order by
                steps_ahead > 0,
                abs(supplied.period_end - {{ steps_after('lenders.base_date', 'future.step') }}),
                supplied.period_end
        ) = 1
)

select
    series,
    area_code,
    step,
    any_value({{ by_age_to_vector('male') }}) filter (where kind = 'migration') as male_migration,
    any_value({{ by_age_to_vector('female') }}) filter (where kind = 'migration') as female_migration,
    any_value(child_woman_ratio * sex_ratio / (100 + sex_ratio)) as male_children,
    any_value(child_woman_ratio * 100 / (100 + sex_ratio)) as female_children,
    any_value(mother_age_from) as mother_age_from,
    any_value(mother_age_to) as mother_age_to,
    bool_or(steps_ahead < 0) as is_held
from in_force
group by all
