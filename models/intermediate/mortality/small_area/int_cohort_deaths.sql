-- Cohort deaths on today's areas, in five-year age groups. A parent without rows is the sum of its children.
-- Deaths after the setting base_date are left out, unless observed_span_end asks for them. The last period that remains
-- is the span to estimate.
with settings as (
    select greatest(coalesce(base_date, date 'infinity'), observed_span_end - 1) as last_date
    from {{ ref('stg_settings') }}
),

lineage as (
    select * from {{ ref('int_area_lineage') }}
),

in_view as (
    select * from {{ ref('stg_cohort_deaths') }}
    where period_end - 1 <= (select last_date from settings)
),

own as (
    {{ on_current_areas(
        'in_view', 'period_start', ['period_start', 'period_end', 'sex', 'age_from', 'age_to'], ['population', 'deaths']
    ) }}
),

present as (
    select distinct
        area_code,
        period_start,
        period_end
    from own
),

-- An area counts in itself, and in each ancestor below the first that has rows of its own.
counted_in as (
    select
        present.*,
        lineage.ancestor_code
    from present
    inner join lineage using (area_code)
    left join present as above
        on
            lineage.distance > 0
            and lineage.ancestor_code = above.area_code
            and present.period_start = above.period_start
            and present.period_end = above.period_end
    qualify count(above.area_code) over (
            partition by present.area_code, present.period_start, present.period_end order by lineage.distance
        ) = 0
),

parts as (
    select
        own.* replace (counted_in.ancestor_code as area_code),
        counted_in.ancestor_code <> own.area_code as is_summed,
        min(if(own.age_to is null, own.age_from, null)) over (
            partition by counted_in.ancestor_code, own.period_start, own.period_end, own.sex
        ) as open_age,
        least(own.age_from, open_age) // 5 as age_group
    from own
    inner join counted_in using (area_code, period_start, period_end)
)

select
    area_code,
    period_start,
    period_end,
    sex,
    cast(min(age_from) as integer) as age_from,
    cast(if(bool_or(age_to is null), null, max(age_to)) as integer) as age_to,
    fsum(population) as population,
    fsum(deaths) as deaths,
    is_summed,
    dense_rank() over (order by period_end desc, period_start desc) = 1 as is_span
from parts
group by area_code, period_start, period_end, sex, age_group, is_summed
