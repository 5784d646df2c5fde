-- Cohort deaths on today's areas, in the projection's age groups. A parent without rows is the sum of its children.
-- Deaths after the evidence date are left out, unless observed_span_end asks for them. The latest period is estimated.
with in_view as (
    select deaths.* from {{ ref('stg_cohort_deaths') }} as deaths
    cross join {{ ref('stg_settings') }}
    where period_end - 1 <= greatest({{ evidence_cutoff() }}, observed_span_end - 1)
),

own as (
    {{ on_current_areas(
        'in_view', 'period_start', ['period_start', 'period_end', 'sex', 'age_from', 'age_to'], ['population', 'deaths']
    ) }}
),

counted_in as (
    select * from ({{ parts_of('own', ['period_start', 'period_end']) }})
    union all
    select distinct
        period_start,
        period_end,
        area_code,
        area_code as part_code
    from own
),

parts as (
    select
        *,
        area_code != part_code as is_summed,
        min(if(age_to is null, age_from, null)) over (partition by area_code, period_start, period_end, sex)
            as open_age,
        {{ age_position('least(age_from, open_age)') }} as age_group
    from (select * rename (area_code as part_code) from own) as own_parts
    inner join counted_in using (part_code, period_start, period_end)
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
    dense_rank() over (order by period_end desc, period_start desc) = 1 as is_latest
from parts
group by area_code, period_start, period_end, sex, age_group, is_summed
