with runs as (
    select * from {{ ref('int_projection_runs') }}
),

stretches as (
    select
        series,
        base_date,
        ['recommended'] as methods,
        case kind
            when 'periods' then 'five_year_changes'
            when 'own_years' then 'yearly_changes'
            when 'other_years' then 'yearly_changes'
            when 'lender' then 'municipal_projection'
            else kind
        end as kind,
        source,
        first_date,
        if(kind = 'births', last_date - 1, last_date) as last_date
    from {{ ref('int_recommended_evidence') }}
    union all
    select
        series,
        base_date,
        ['ccr', 'parent_ccr', 'component'] as methods,
        'five_year_changes' as kind,
        pair_series as source,
        period_start as first_date,
        period_end as last_date
    from {{ ref('int_ratio_pairs') }}
    union all
    select
        series,
        base_date,
        ['recommended', 'component'] as methods,
        'survival' as kind,
        null as source,
        period_start as first_date,
        period_end as last_date
    from {{ ref('int_survival_schedules') }}
    where not is_held
    union all
    select
        series,
        base_date,
        if(has_supplied_ratios, ['recommended', 'ccr', 'parent_ccr', 'component'], ['component']) as methods,
        'supplied_assumptions' as kind,
        null as source,
        base_date as first_date,
        base_date as last_date
    from {{ ref('int_projection_origins') }}
    where has_supplied_ratios or has_supplied_components
)

select
    series,
    runs.method,
    base_date,
    runs.is_backtest,
    runs.evidence_date,
    stretches.kind,
    coalesce(stretches.source, 'inputs') as source,
    min(stretches.first_date) as first_date,
    max(stretches.last_date) as last_date
from runs
inner join stretches using (series, base_date)
where list_contains(stretches.methods, runs.method)
group by all
order by all
