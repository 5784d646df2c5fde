-- For each series, the areas and sexes that have life tables: the years they span, the ancestor they are compared
-- with, and the end of the last period in which that comparison is made. It is the base if the observed tables reach
-- it, else October of the last year observed before it, else of the first year there is.

with table_years as (
    select * from {{ ref('int_table_years') }}
),

areas as (
    select * from {{ ref('int_areas') }}
),

lineage as (
    select * from {{ ref('int_area_lineage') }}
),

all_series as (
    select * from {{ ref('int_series') }}
),

series_areas as (
    select distinct
        series,
        area_code
    from {{ ref('int_population_vectors') }}
    where area_code in (select area_code from table_years)
),

spans as (
    select
        area_code,
        sex,
        min(year) as first_year,
        max(year) as last_year,
        list(year) filter (where basis = 'observed' and not is_interpolated) as observed_years,
        bool_or(basis = 'projected' and origin = 'given') as has_projection
    from table_years
    where track = 'observed'
    group by all
),

-- The nearest prefecture or nation with tables, so that a ward is not compared with its city. Else the highest area.
reference_areas as (
    select
        spans.area_code,
        spans.sex,
        arg_min(lineage.ancestor_code, (areas.level not in ('nation', 'prefecture'), abs(
            lineage.distance - if(areas.level in ('nation', 'prefecture'), 0, 100)
        ))) as reference_code
    from spans
    inner join lineage on spans.area_code = lineage.area_code and lineage.distance > 0
    inner join spans as ancestors on lineage.ancestor_code = ancestors.area_code and spans.sex = ancestors.sex
    inner join areas on lineage.ancestor_code = areas.area_code
    group by all
)

select
    all_series.series,
    all_series.base_date,
    spans.area_code,
    spans.sex,
    reference_areas.reference_code,
    reference_areas.reference_code is not null and areas.level != 'prefecture' as is_local,
    spans.first_year,
    spans.last_year,
    list_max(spans.observed_years) as last_observed_year,
    spans.has_projection,
    if(
        list_contains(spans.observed_years, year(all_series.base_date - 1)),
        all_series.base_date,
        make_date(
            coalesce(
                list_max(list_filter(spans.observed_years, lambda y: y <= year(all_series.base_date))),
                spans.first_year
            ),
            10,
            1
        )
    ) as gap_end
from spans
inner join areas using (area_code)
left join reference_areas using (area_code, sex)
inner join series_areas using (area_code)
inner join all_series using (series)
