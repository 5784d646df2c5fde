{{ config(materialized='view') }}

{% set of_area = {'series': 'series', 'area': 'area_code'} %}

with own_series as (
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

pairs as (
    select * from {{ ref('int_ratio_pairs') }}
    semi join runs using (series, base_date)
),

supplied_series as (
    {% for table in ['change_ratios', 'survival_ratios', 'migration_rates', 'child_woman_ratios'] %}
        select distinct
            series,
            '{{ table }}' as input_table
        from {{ ref('stg_' ~ table) }}
        {{ "union all" if not loop.last }}
    {% endfor %}
)

{{ finding('warning', 'series_not_projected', "{series}: it is kept but not projected. That needs two dates five years
    apart, with ages beyond the mothers', or supplied ratios.", series='series') }}
from own_series
where not is_projected
union all
{{ finding('warning', 'method_not_possible', "{series}: method {method} was asked for, but the data do not allow it.",
    series='series') }}
from own_series
cross join (select unnest(methods) as method from {{ ref('stg_settings') }}) as wanted
anti join runs using (series, method)
where own_series.is_projected
union all
{{ finding('warning', 'ratios_unused', "{series}: the table {input_table} names this series, but no population does.",
    series='series') }}
from supplied_series
anti join {{ ref('int_series') }} using (series)
union all
{{ finding('warning', 'ratios_unused', "{series}: supplied change ratios from the open group up were left out, because
    the population ends below them.", series='series') }}
from {{ ref('int_supplied_ratios') }}
where has_unused_ages
union all
{{ finding('info', 'open_group_lowered', "{series}: it is projected to {own_series.top_age}+, because the ratios do not
    resolve the ages up to {dates.top_age}+.", series='series') }}
from own_series
inner join {{ ref('int_series_dates') }} as dates using (series)
where dates.reference_date = own_series.base_date and own_series.top_age < dates.top_age
union all
{{ finding('warning', 'old_pair_used', "{series}: no pair of dates ends near the base date, so the ratios are those of
    {period_start} to {period_end}.", series='series') }}
from pairs
where not is_recent
union all
{{ finding('info', 'series_continued', "{series}: it has no pair of dates yet, so the ratios are those of {pair_series},
    which it continues.", series='series') }}
from pairs
where pair_series != series
union all
{{ finding('warning', 'evidence_borrowed', "{series}: it has no pair of dates, so it is projected on the changes of its
    municipality in {lender_series}.", series='series') }}
from runs
where lender_series is not null
union all
{{ finding('info', 'ratios_borrowed', "{series}: {count(*):,} areas borrow ratios from above them; fct_change_ratios
    names the lender.", series='series') }}
from ratios
where has_evidence and list_min(male_sources || female_sources) != list_max(male_sources || female_sources)
group by series
union all
{{ finding('info', 'model_life_table_used', "{series}: with no mortality input, a model life table tells migration from
    survival in the scenarios and component.", series='series') }}
from own_series
anti join (
    select series from {{ ref('int_survival_schedules') }}
    where not is_standard
) as known
    using (series)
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
{{ finding('info', 'assumptions_held', "{series}: supplied migration rates or child-woman ratios end early, and are held
    at their last value.", series='series') }}
from {{ ref('int_supplied_components') }}
where is_held
union all
{{ finding('warning', 'area_not_projected', "{series}: {area_code} has no pair of dates and no ratios to borrow, so
    change ratios do not project it.", **of_area) }}
from ratios
where
    not has_evidence and series in (
        select series from runs
        where method like '%ccr'
    )
union all
{{ finding('info', 'empty_cohort', "{series}: {area_code} has cohorts with no ratio and no parent to borrow from. They
    follow a model life table.", **of_area) }}
from ratios
where has_evidence and list_count(male_sources || female_sources) < 2 * len(male_sources)
union all
{{ finding('warning', 'cohort_stopped_at_zero', "{series}: {area_code} has migration that would take a cohort below zero
    under method component. The cohort stops at zero.", **of_area) }}
from {{ ref('int_component_ratios') }}
where is_floored
union all
{{ finding('warning', 'no_migration_known', "{series}: {area_code} has neither migration rates nor a pair of dates, so
    method component lets no one move.", **of_area) }}
from {{ ref('int_component_ratios') }}
anti join {{ ref('int_summed_areas') }} using (series, base_date, area_code)
where lacks_migration
union all
{{ finding('info', 'area_ended', "{series}: {area_code} is last counted on {max(reference_date)}, before the base date,
    so it is not projected.", **of_area) }}
from {{ ref('int_population_vectors') }}
inner join own_series using (series)
where own_series.is_projected
group by series, area_code, own_series.base_date
having max(reference_date) < own_series.base_date
