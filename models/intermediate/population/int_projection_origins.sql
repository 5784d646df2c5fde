-- The dates that we project from: each series' base date, and for backtests every earlier date with a pair of dates
-- before it and an observation a whole number of steps after it.
with settings as (
    select * from {{ ref('stg_settings') }}
),

dates as (
    select * from {{ ref('int_series_dates') }}
    where not is_official
),

pairs as (
    select
        series,
        base_date as reference_date,
        max(top_age) as resolved_top_age
    from {{ ref('int_ratio_pairs') }}
    group by all
),

outcomes as (
    select
        dates.series,
        dates.reference_date,
        max(future.step) as steps_observed
    from dates
    cross join settings
    cross join unnest(generate_series(1, settings.steps)) as future (step)
    inner join dates as later
        on
            dates.series = later.series
            and {{ is_near('later.reference_date', years_after('dates.reference_date', '5 * future.step')) }}
    where settings.backtests
    group by all
),

supplied_ages as (
    select
        series,
        'change' as kind,
        age_at_end
    from {{ ref('stg_change_ratios') }}
    union all
    select
        series,
        'survival' as kind,
        age_at_end
    from {{ ref('stg_survival_ratios') }}
    union all
    select
        series,
        'migration' as kind,
        age_at_end
    from {{ ref('stg_migration_rates') }}
),

supplied as (
    select
        series,
        base_date as reference_date,
        max(age_at_end) as supplied_top_age,
        max(age_at_end) filter (where kind = 'migration') as migration_top_age,
        bool_or(kind = 'change') as has_supplied_ratios,
        bool_or(kind != 'change') as has_supplied_components
    from supplied_ages
    inner join dates using (series)
    group by all
),

origins as (
    select
        series,
        reference_date,
        reference_date < dates.base_date as is_backtest,
        -- The highest supplied migration step is the open group. Without pairs, so is that of any supplied ratio.
        least(
            dates.top_age, coalesce(pairs.resolved_top_age, supplied.supplied_top_age), supplied.migration_top_age
        ) as origin_top_age,
        -- The stabilisation targets may look further ahead than the published steps.
        if(is_backtest, outcomes.steps_observed, greatest(settings.steps, settings.target_years // 5)) as origin_steps,
        pairs.series is not null as has_pairs,
        coalesce(supplied.has_supplied_ratios, false) as has_supplied_ratios,
        coalesce(supplied.has_supplied_components, false) as has_supplied_components
    from dates
    cross join settings
    left join pairs using (series, reference_date)
    left join outcomes using (series, reference_date)
    left join supplied using (series, reference_date)
    where (pairs.series is not null or supplied.series is not null)
)

select
    series,
    reference_date as base_date,
    is_backtest,
    origin_top_age as top_age,
    cast(origin_steps as integer) as steps,
    has_pairs,
    has_supplied_ratios,
    has_supplied_components
from origins
-- Children come from the mothers' ages, which must lie below the open group.
where origin_steps is not null and origin_top_age > (select mother_age_to from settings)
