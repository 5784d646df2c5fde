{{ config(materialized='view') }}

select
    projected.*,
    runs.is_headline,
    areas.level,
    {{ steps_after('base_date', 'projected.step') }} as reference_date
from {{ ref('int_projected_vectors') }} as projected
inner join {{ ref('int_projection_runs') }} as runs using (series, base_date, method)
inner join {{ ref('int_areas') }} as areas using (area_code)
where not runs.is_backtest and projected.step <= (select steps from {{ ref('stg_settings') }})
