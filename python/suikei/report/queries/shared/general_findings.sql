select
    series,
    severity,
    kind,
    count(*) as count,
    min(without_folders(message), 2) as messages
from marts.fct_data_findings
where area_code is null
group by all
order by all
