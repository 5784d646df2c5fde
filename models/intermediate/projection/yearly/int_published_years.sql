{{ config(materialized='view') }}

select
    projected.*,
    runs.is_headline,
    runs.is_scaled,
    base.is_graduated,
    areas.level,
    warnings.warning,
    {{ years_after('base_date', 'projected.step') }} as reference_date
from {{ ref('int_yearly_vectors') }} as projected
inner join {{ ref('int_yearly_runs') }} as runs using (series, base_date, method)
inner join {{ ref('int_yearly_base_vectors') }} as base using (series, base_date, method, area_code)
inner join {{ ref('int_areas') }} as areas using (area_code)
left join {{ ref('int_yearly_warnings') }} as warnings using (series, method, scenario, area_code)
where not runs.is_backtest
