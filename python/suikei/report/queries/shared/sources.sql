-- Names without their folders, because the page is handed on.
select
    layout,
    list(parse_filename(file) order by file) as files
from marts.dim_sources
group by all
order by layout
