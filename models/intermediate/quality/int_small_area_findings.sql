with cohorts as (
    select * from {{ ref('int_cohort_deaths') }}
),

places as (
    select * from {{ ref('int_cohort_places') }}
),

ipss as (
    select * from {{ ref('int_ipss_mortality') }}
),

groups_a as (
    select
        members.group_id,
        priors.pool,
        members.ending,
        min(area_code) as first_code,
        count(*) as member_count,
        cast(sum(earlier_population) as bigint) as population
    from ipss as members
    inner join ipss as priors using (area_code)
    inner join places using (area_code)
    where members.part = 'member' and priors.part = 'prior' and members.prior_group = 'A'
    group by all
)

{{ finding('warning', 'no_coordinates', "Without coordinates there is no group B, and so no hot or cold spot, for
    {count(*) - count(group_b_id):,} of {count(*):,} small areas. Give latitude and longitude in `areas`, for them and
    their neighbours.") }}
from ipss
where part = 'prior'
having count(group_b_id) < count(*)
union all
{{ finding('warning', 'no_spot_test', "The tests for a hot or cold spot could not be made for {count(*):,} small areas,
    which keep group A. The tests need deaths in the area and among its neighbours, and a period before the latest.") }}
from ipss
where part = 'prior' and group_b_id is not null and (own_effect_p_value is null or span_effect_p_value is null)
having count(*) > 0
union all
{{ finding('warning', 'no_total_population', "For {count(*):,} areas with cohort deaths, no input counts the whole
    population. Their size is taken from the people that are counted, so some may wrongly be treated as small. Give
    `population`.") }}
from places
where is_partial and not is_summed
having count(*) > 0
union all
{{ finding('warning', 'no_latest_period', "{count(distinct area_code):,} areas, such as {min(area_code)}, have cohort
    deaths but none for the latest period, and get no estimate.") }}
from cohorts
anti join places using (area_code)
having count(*) > 0
union all
{{ finding('info', 'cohort_deaths_after_base', "The cohort deaths of {period_start} to {period_end} run past base_date,
    and are ignored. To use them, set observed_span_end to their end.") }}
from {{ ref('stg_cohort_deaths') }}
anti join cohorts using (period_start, period_end)
group by period_start, period_end
union all
{{ finding('info', 'cohort_deaths_summed', "{count(*):,} parent areas have no cohort deaths of their own, and are the
    sum of the children that have.") }}
from places
where is_summed
having count(*) > 0
union all
{{ finding('info', 'zero_deaths', "No one died in {count(*)} of the cohorts in the latest period. A raw estimate is then
    0, and a Bayesian one rests on its prior.", area='area_code') }}
from cohorts
where is_latest and population > 0 and deaths = 0
group by area_code
union all
{{ finding('info', 'empty_cohort', "There was no one in {count(*)} of the cohorts in the latest period. They have no raw
    rate, and their estimates come from other areas.", area='area_code') }}
from cohorts
where is_latest and population = 0
group by area_code
union all
{{ finding('info', 'group_of_one', "The area is alone in group {group_id}, whose prior therefore holds only its own
    data.", area='first_code') }}
from groups_a
where member_count = 1
union all
{{ finding('info', 'small_pool', "The small areas of pool {pool} have {population:,} people in all, fewer than
    {cast(small_area_population as bigint):,}. They form one group A.", area='area_code') }}
from groups_a
cross join {{ ref('stg_settings') }}
left join places on split_part(pool, '/', 1) = area_code
where ending = 'small_pool'
union all
{{ finding('warning', 'fit_failed', "{count(*):,} Poisson fits did not converge or had no deaths to fit. Where both
    forms of a model failed, its areas are ranked by standardised mortality ratios, keep group A, or enter their prior
    with observed deaths. See fct_mortality_models.") }}
from ipss
where part = 'model' and fitter = 'failed'
having count(*) > 0
union all
{{ finding('info', 'fit_by_statsmodels', "{count(*):,} Poisson fits did not converge in the fast fitter, and were made
    by statsmodels. See fct_mortality_models.") }}
from ipss
where part = 'model' and fitter not in ('fast', 'failed')
having count(*) > 0
