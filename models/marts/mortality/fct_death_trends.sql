select
    trends.*,
    warnings.warning
from {{ ref('int_death_trends') }} as trends
left join (
    select * rename (method as projection_method) from {{ ref('int_projection_warnings') }}
    where scenario = 'baseline'
) as warnings using (series, projection_method, area_code)
order by area_code, series, method, period_start
