-- The areas that the page holds. The other queries read it.
create or replace temporary table page_areas as
select
    *,
    area_code in (select unnest($full::varchar [])) as is_full
from marts.dim_areas
where area_code in (select unnest($codes::varchar []))
