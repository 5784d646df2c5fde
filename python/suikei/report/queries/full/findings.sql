select
    area_code,
    coalesce(series, '') as series,
    severity,
    kind,
    count(*) as count,
    min(without_folders(message), 2) as messages
from marts.fct_data_findings
semi join full_areas using (area_code)
group by all
order by all
