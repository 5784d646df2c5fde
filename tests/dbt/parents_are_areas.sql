select areas.*
from {{ ref('dim_areas') }} as areas
anti join {{ ref('dim_areas') }} as parents on areas.parent_code = parents.area_code
where areas.parent_code is not null
