with findings as (
    select * from {{ ref('stg_findings') }}
)

select
    findings.severity,
    findings.kind,
    findings.series,
    area_code,
    areas.level,
    findings.message
from findings
left join {{ ref('dim_areas') }} as areas using (area_code)
order by all
