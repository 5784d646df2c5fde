-- Each list runs from the step into ages 5-9 to the step into the open group.
with ratios as (
    select
        area_code,
        series,
        sex,
        list(round(ratio, 2) order by age_at_end) as ratios
    from marts.fct_change_ratios
    inner join marts.dim_series using (series)
    where
        method = headline_method and age_at_end > 0
        and area_code in (select unnest([area_code, parent_code]) from full_areas)
    group by all
)

select
    own.area_code,
    own.series,
    own.sex,
    own.ratios as own,
    parents.ratios as parent
from ratios as own
inner join full_areas on own.area_code = full_areas.area_code
left join ratios as parents
    on full_areas.parent_code = parents.area_code and own.series = parents.series and own.sex = parents.sex
order by own.area_code asc, own.series asc, own.sex desc
