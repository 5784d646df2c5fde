with runs as (
    select * from {{ ref('int_yearly_runs') }}
),

worksheet as (
    select * from {{ ref('int_yearly_ccr_ratios') }}
)

select
    runs.series,
    runs.base_date,
    runs.method,
    own.area_code,
    1 as first_step,
    runs.steps as last_step,
    coalesce(parents.male_ratios, own.male_ratios) as male_ratios,
    coalesce(parents.female_ratios, own.female_ratios) as female_ratios,
    settings.mother_age_from,
    settings.mother_age_to
from runs
inner join worksheet as own using (series, base_date)
left join worksheet as parents
    on
        runs.method = 'parent_ccr'
        and own.series = parents.series
        and own.base_date = parents.base_date
        and own.parent_code = parents.area_code
cross join {{ ref('stg_settings') }} as settings
where runs.has_own_ratios and runs.method != 'recommended'
union all
select
    pooled.*,
    settings.mother_age_from,
    settings.mother_age_to
from {{ ref('int_yearly_pooled_ratios') }} as pooled
cross join {{ ref('stg_settings') }} as settings
union all
-- The first step's ratios only give the years their shape: the five-year projection then sets their level.
select
    series,
    base_date,
    method,
    five_years.area_code,
    1 as first_step,
    runs.steps as last_step,
    {{ as_one_year_ratios('five_years.male_ratios', 'runs.top_age') }} as male_ratios,
    {{ as_one_year_ratios('five_years.female_ratios', 'runs.top_age') }} as female_ratios,
    five_years.mother_age_from,
    five_years.mother_age_to
from runs
inner join {{ ref('int_projection_assumptions') }} as five_years using (series, base_date, method)
where not runs.has_own_ratios and five_years.first_step = 1
