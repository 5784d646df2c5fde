-- Each area of each series takes its own survival ratios, else those of its nearest ancestor that has any.
-- They travel as one list per area and period, so that nothing has to sort the long form.

with own_survival as (
    select * from {{ ref('int_own_survival') }}
),

periods as (
    select * from {{ ref('int_periods') }}
),

areas as (
    select * from {{ ref('dim_areas') }}
),

lineage as (
    select * from {{ ref('int_area_lineage') }}
),

population as (
    select * from {{ ref('int_population_vectors') }}
),

schedules as (
    select
        series,
        area_code as own_code,
        period_start,
        list_sort(list(
            struct_pack(sex, age_at_end, uncapped_ratio, end_tables_ratio, origin, source_area_code)
        )) as cells
    from own_survival
    group by all
),

own_areas as (
    select distinct
        series,
        own_code
    from schedules
),

nearest as (
    select
        own_areas.series,
        lineage.area_code,
        arg_min(own_areas.own_code, lineage.distance) as own_code
    from lineage
    inner join own_areas on lineage.ancestor_code = own_areas.own_code
    semi join population on own_areas.series = population.series and lineage.area_code = population.area_code
    group by all
),

area_periods as (
    select
        periods.*,
        area_code,
        areas.level,
        area_code = own_code as is_own,
        schedules.cells
    from nearest
    inner join areas using (area_code)
    inner join schedules using (series, own_code)
    inner join periods using (series, period_start)
    order by area_code, series, period_start
),

ratios as (
    select
        * exclude (cells),
        unnest(cells, recursive := true)  -- noqa: AL03
    from area_periods
)

select
    series,
    area_code,
    level,
    period_start,
    period_end,
    basis,
    sex,
    age_at_end::integer as age_at_end,
    age_at_end = top_age as is_open,
    least(uncapped_ratio, 1) as survival_ratio,
    if(is_own, origin, 'inherited') as origin,
    source_area_code,
    if(basis = 'observed', least(coalesce(end_tables_ratio, uncapped_ratio), 1), null) as end_tables_ratio,
    is_own and uncapped_ratio > 1 + 1e-12 as is_capped
from ratios
