-- For each series, the areas and sexes that have life tables: the years they span, the ancestor they are compared
-- with, and the end of the last period in which that comparison is made. It is the base if the observed tables reach
-- it, else October of the last year observed before it, else of the first year there is.

with tabled as (
    select
        area_code,
        sex,
        min(year) as first_year,
        max(year) as last_year,
        list(year) filter (where basis = 'observed' and not is_interpolated) as observed_years,
        bool_or(basis = 'projected' and derivation = 'given') as has_projection
    from {{ ref('int_table_years') }} as table_years
    where track = 'observed'
    group by all
),

-- The nearest prefecture or nation with tables, so that a ward is not compared with its city. Else the highest area.
reference_areas as (
    select
        tabled.area_code,
        tabled.sex,
        coalesce(
            arg_min(lineage.ancestor_code, lineage.distance) filter (where areas.level in ('nation', 'prefecture')),
            arg_max(lineage.ancestor_code, lineage.distance)
        ) as reference_code
    from tabled
    inner join {{ ref('int_area_lineage') }} as lineage on tabled.area_code = lineage.area_code and lineage.distance > 0
    inner join tabled as ancestors on lineage.ancestor_code = ancestors.area_code and tabled.sex = ancestors.sex
    inner join {{ ref('int_areas') }} as areas on lineage.ancestor_code = areas.area_code
    group by all
)

select
    all_series.series,
    all_series.base_date,
    tabled.area_code,
    tabled.sex,
    reference_areas.reference_code,
    reference_areas.reference_code is not null and areas.level != 'prefecture' as is_local,
    tabled.first_year,
    tabled.last_year,
    list_max(tabled.observed_years) as last_observed_year,
    tabled.has_projection,
    if(
        list_contains(tabled.observed_years, year(all_series.base_date - 1)),
        all_series.base_date,
        make_date(
            coalesce(
                list_max(list_filter(tabled.observed_years, lambda y: y <= year(all_series.base_date))),
                tabled.first_year
            ),
            10,
            1
        )
    ) as gap_end,
    if(is_local, settings.local_gap_periods, 1) as gap_periods
from tabled
cross join {{ ref('stg_settings') }} as settings
inner join {{ ref('int_areas') }} as areas using (area_code)
left join reference_areas using (area_code, sex)
cross join {{ ref('int_series') }} as all_series
semi join {{ ref('int_population_vectors') }} using (series, area_code)
