{% set subjects = [
    'population', 'projection', 'estate', 'scenario', 'yearly', 'survival', 'small_area', 'ageing', 'deaths', 'demand'
] %}

with findings as (
    select * from {{ ref('stg_findings') }}
    {% for subject in subjects %}
        union all by name
        select * from {{ ref('int_' ~ subject ~ '_findings') }}
    {% endfor %}
)

select distinct
    findings.severity,
    findings.kind,
    findings.series,
    area_code,
    areas.level,
    findings.message
from findings
left join {{ ref('int_areas') }} as areas using (area_code)
order by all
