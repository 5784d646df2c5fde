select *
from {{ ref('fct_projection_summary') }}
where not coalesce(population between lower_80 and upper_80, false)
