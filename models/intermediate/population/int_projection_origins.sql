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
            and {{ is_near('later.reference_date', steps_after('dates.reference_date', 'future.step')) }}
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

municipalities as (
    select distinct
        series,
        areas.municipality_code,
        pairs.resolved_top_age,
        dates.residents,
        dates.source_kind,
        dates.base_date
    from dates
    inner join {{ ref('int_counted_vectors') }} as counted using (series, reference_date)
    inner join {{ ref('int_areas') }} as areas using (area_code)
    left join pairs using (series, reference_date)
    where reference_date = dates.base_date and dates.residents != 'foreign'
),

-- A series with nothing to take ratios from leans on the one that has a pair for most of its municipalities.
lenders as (
    select
        borrower.series,
        borrower.base_date as reference_date,
        lender.series as lender_series,
        lender.resolved_top_age as lender_top_age
    from municipalities as borrower
    inner join municipalities as lender using (municipality_code)
    where
        borrower.resolved_top_age is null
        and lender.resolved_top_age is not null
        and borrower.series not in (select series from supplied)
    group by borrower.series, borrower.base_date, lender.series, lender.resolved_top_age
    qualify
        row_number() over (
            partition by borrower.series
            order by count(*) desc, max(lender.residents) = 'all' desc, max(lender.base_date) desc, lender.series asc
        ) = 1
),

latest_evidence as (
    select max(observed_on) as observed_on
    from (
        select reference_date as observed_on from {{ ref('int_counted_vectors') }}
        where basis = 'observed' and series not in (
                select series from {{ ref('int_series_dates') }}
                where is_official
            )
        union all
        select period_end - 1 from {{ ref('stg_births') }}
        where period_end - 1 <= {{ evidence_cutoff() }}
    ) as observations
),

origins as (
    select
        series,
        reference_date,
        reference_date < dates.base_date as is_backtest,
        -- The highest supplied migration step is the open group. Without pairs, so is that of any supplied ratio.
        least(
            dates.top_age,
            coalesce(pairs.resolved_top_age, supplied.supplied_top_age, lenders.lender_top_age),
            supplied.migration_top_age
        ) as origin_top_age,
        -- The stabilisation targets may look further ahead than the published steps.
        if(is_backtest, outcomes.steps_observed, greatest(settings.steps, settings.target_years // {{ step_years() }}))
            as origin_steps,
        {{ with_same_lead('reference_date', 'dates.base_date', 'latest_evidence.observed_on') }} as last_evidence,
        lenders.lender_series,
        pairs.series is not null as has_pairs,
        coalesce(supplied.has_supplied_ratios, false) as has_supplied_ratios,
        coalesce(supplied.has_supplied_components, false) as has_supplied_components
    from dates
    cross join settings
    cross join latest_evidence
    left join pairs using (series, reference_date)
    left join outcomes using (series, reference_date)
    left join supplied using (series, reference_date)
    left join lenders using (series, reference_date)
    where coalesce(pairs.series, supplied.series, lenders.series) is not null
)

select
    series,
    reference_date as base_date,
    is_backtest,
    origin_top_age as top_age,
    cast(origin_steps as integer) as steps,
    last_evidence as evidence_date,
    lender_series,
    has_pairs,
    has_supplied_ratios,
    has_supplied_components
from origins
-- Children come from the mothers' ages, which must lie below the open group.
where origin_steps is not null and origin_top_age > (select mother_age_to from settings)
