-- Where the real run could not do as asked, or had to fill a gap.
{{ config(materialized='view') }}

with settings as (
    select methods from {{ ref('stg_settings') }}
),

own_series as (
    select * from {{ ref('int_series') }}
    where not is_official
),

runs as (
    select * from {{ ref('int_projection_runs') }}
    where not is_backtest
),

ratios as (
    select * from {{ ref('int_ccr_ratios') }}
    semi join runs using (series, base_date)
),

components as (
    select * from {{ ref('int_component_ratios') }}
),

supplied_series as (
    {% for table in ['change_ratios', 'survival_ratios', 'migration_rates', 'child_woman_ratios'] %}
        select distinct
            series,
            '{{ table }}' as input_table
        from {{ ref('stg_' ~ table) }}
        {{ "union all" if not loop.last }}
    {% endfor %}
),

of_series as (
    select
        series,
        'warning' as severity,
        'series_not_projected' as kind,
        'it is kept but not projected. That needs two dates five years apart, with ages beyond the mothers'','
        || ' or supplied ratios.' as note
    from own_series
    where not is_projected
    union all
    select
        series,
        'warning' as severity,
        'method_not_possible' as kind,
        format('method {} was asked for, but the data do not allow it.', method) as note
    from own_series
    cross join (select unnest(methods) as method from settings) as wanted
    anti join runs using (series, method)
    where own_series.is_projected
    union all
    select
        series,
        'warning' as severity,
        'ratios_unused' as kind,
        format('the table {} names this series, but no population does.', input_table) as note
    from supplied_series
    anti join {{ ref('int_series') }} using (series)
    union all
    select distinct
        series,
        'warning' as severity,
        'ratios_unused' as kind,
        'supplied change ratios from the open group up were left out, because the population ends below them.' as note
    from {{ ref('int_supplied_ratios') }}
    where has_unused_ages
    union all
    select
        series,
        'info' as severity,
        'open_group_lowered' as kind,
        format(
            'it is projected to {}+, because the ratios do not resolve the ages up to {}+.',
            own_series.top_age, dates.top_age
        ) as note
    from own_series
    inner join {{ ref('int_series_dates') }} as dates using (series)
    where dates.reference_date = own_series.base_date and own_series.top_age < dates.top_age
    union all
    select
        series,
        'warning' as severity,
        'old_pair_used' as kind,
        format(
            'no pair of dates ends near the base date, so the ratios are those of {} to {}.', period_start, period_end
        ) as note
    from {{ ref('int_ratio_pairs') }}
    semi join runs using (series, base_date)
    where not is_recent
    union all
    select
        series,
        'info' as severity,
        'ratios_borrowed' as kind,
        format('{:,} areas borrow ratios from above them; fct_change_ratios names the lender.', count(*)) as note
    from ratios
    where has_evidence and list_min(male_sources || female_sources) != list_max(male_sources || female_sources)
    group by series
    union all
    select
        series,
        'info' as severity,
        'model_life_table_used' as kind,
        'with no mortality input, a model life table tells migration from survival in the scenarios and component.'
            as note
    from own_series
    anti join (select series from {{ ref('int_survival_schedules') }} where not is_standard) using (series)
    where
        series in (
            select series from runs
            where method = 'component'
        )
        or (is_projected and exists (
            select 1 from {{ ref('int_scenario_rows') }}
            where lever like '%migration_factor'
        ))
    union all
    select distinct
        series,
        'info' as severity,
        'assumptions_held' as kind,
        'supplied migration rates or child-woman ratios end early, and are held at their last value.' as note
    from {{ ref('int_supplied_components') }}
    where is_held
),

of_areas as (
    select
        series,
        area_code,
        'warning' as severity,
        'area_not_projected' as kind,
        'has no pair of dates and no ratios to borrow, so change ratios do not project it.' as note
    from ratios
    where
        not has_evidence and series in (
            select series from runs
            where method like '%ccr'
        )
    union all
    select
        series,
        area_code,
        'info' as severity,
        'empty_cohort' as kind,
        'has cohorts with no ratio and no parent to borrow from. They follow a model life table.' as note
    from ratios
    where has_evidence and list_count(male_sources || female_sources) < 2 * len(male_sources)
    union all
    select distinct
        series,
        area_code,
        'warning' as severity,
        'cohort_stopped_at_zero' as kind,
        'has migration that would take a cohort below zero under method component. The cohort stops at zero.' as note
    from components
    where is_floored
    union all
    select distinct
        series,
        area_code,
        'warning' as severity,
        'no_migration_known' as kind,
        'has neither migration rates nor a pair of dates, so method component lets no one move.' as note
    from components
    anti join {{ ref('int_summed_areas') }} using (series, base_date, area_code)
    where lacks_migration
    union all
    select
        series,
        area_code,
        'info' as severity,
        'area_ended' as kind,
        format('is last counted on {}, before the base date, so it is not projected.', max(reference_date)) as note
    from {{ ref('int_population_vectors') }}
    inner join own_series using (series)
    where own_series.is_projected
    group by series, area_code, own_series.base_date
    having max(reference_date) < own_series.base_date
)

select
    severity,
    kind,
    series,
    area_code,
    concat(series, ': ', area_code || ' ', note) as message
from (
    select * from of_series
    union all by name
    select * from of_areas
) as findings
