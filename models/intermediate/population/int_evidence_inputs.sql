{{ config(materialized='view') }}

with town_series as (
    select distinct publisher_code from {{ ref('int_input_codes') }}
),

-- A town's own tables go on as one series when the town takes a new code.
renamed_series as (
    select
        'districts_' || old_code as series,
        'districts_' || area_code as current_series
    from {{ ref('int_area_mapping') }}
    semi join town_series on area_code = publisher_code
    where share = 1 and not isfinite(valid_before)
),

in_evidence as not materialized (
    select population.* replace (coalesce(renamed_series.current_series, series) as series)
    from {{ ref('stg_population') }} as population
    left join renamed_series using (series)
    where basis = 'projected' or reference_date <= {{ evidence_cutoff() }}
)

select * from ({{ on_current_areas(
    'in_evidence', 'reference_date', ['series', 'basis', 'reference_date', 'sex', 'age_from', 'age_to'], ['population']
) }})
