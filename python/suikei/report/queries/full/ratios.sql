-- Each list runs from the step into ages 5-9 to the step into the open group. A parent that is only the sum of this
-- one area is left out, because its name would mislead.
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
),

only_children as (
    select
        parent_code,
        series
    from marts.fct_population
    inner join marts.dim_areas using (area_code)
    where age_from = 0 and parent_code in (select parent_code from full_areas)
    group by all
    having count(distinct area_code) = 1
),

echoes as (
    select distinct
        area_code,
        series
    from marts.fct_population
    where age_from = 0 and is_summed and (area_code, series) in (select (parent_code, series) from only_children)
),

parents as (
    select * from ratios
    anti join echoes using (area_code, series)
)

select
    own.area_code,
    own.series,
    own.sex,
    own.ratios as own,
    parents.ratios as parent
from ratios as own
inner join full_areas on own.area_code = full_areas.area_code
left join parents
    on full_areas.parent_code = parents.area_code and own.series = parents.series and own.sex = parents.sex
order by own.area_code asc, own.series asc, own.sex desc
