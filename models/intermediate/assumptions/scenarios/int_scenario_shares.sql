with base as (
    select
        series,
        area_code,
        {{ people_from(0) }} as total
    from {{ ref('int_population_vectors') }}
    semi join (
        select
            series,
            base_date as reference_date
        from {{ ref('int_scenario_periods') }}
    ) as origins using (series, reference_date)
),

governing as (
    select distinct governing_code from {{ ref('int_scenario_rows') }}
)

select
    base.series,
    base.area_code,
    lineage.ancestor_code as governing_code,
    lineage.distance,
    if(lineage.distance = 0, 1, coalesce(base.total / nullif(ancestors.total, 0), 0)) as share
from base
inner join {{ ref('int_area_lineage') }} as lineage using (area_code)
inner join base as ancestors on base.series = ancestors.series and lineage.ancestor_code = ancestors.area_code
where lineage.ancestor_code in (select governing_code from governing)
union all
select
    series,
    area_code,
    governing_code,
    {{ deepest_hierarchy() }} + 1 as distance,
    1 as share
from base
inner join governing on governing_code = ''
