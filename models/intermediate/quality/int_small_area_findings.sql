-- What the estimates of cohort mortality had to do without, and what they did instead.
with cohorts as (
    select * from {{ ref('int_cohort_deaths') }}
),

places as (
    select * from {{ ref('int_cohort_places') }}
),

priors as (
    select * from {{ ref('fct_mortality_priors') }}
),

members as (
    select * from {{ ref('fct_mortality_groups') }}
),

fits as (
    select * from {{ ref('fct_mortality_models') }}
),

settings as (
    select * from {{ ref('stg_settings') }}
),

gaps as (
    select
        area_code,
        count(*) filter (where population = 0) as empty_cohorts,
        count(*) filter (where population > 0 and deaths = 0) as deathless_cohorts
    from cohorts
    where is_span
    group by all
),

groups_a as (
    select
        group_id,
        priors.pool,
        members.ending,
        min(area_code) as first_code,
        count(*) as member_count,
        cast(sum(members.earlier_population) as bigint) as population
    from members
    inner join priors using (area_code)
    where members.prior_group = 'A'
    group by all
),

unused_periods as (
    select
        period_start,
        period_end
    from {{ ref('stg_cohort_deaths') }}
    except
    select
        period_start,
        period_end
    from cohorts
),

findings as (
    select
        'warning' as severity,
        'no_coordinates' as kind,
        null as area_code,
        format(
            'Without coordinates there is no group B, and so no hot or cold spot, for {:,} of {:,} small areas. '
            || 'Give latitude and longitude in `areas`, for them and their neighbours.',
            count(*) - count(group_b_id), count(*)
        ) as message
    from priors
    having count(group_b_id) < count(*)

    union all
    select
        'warning' as severity,
        'no_spot_test' as kind,
        null as area_code,
        format(
            'The tests for a hot or cold spot could not be made for {:,} small areas, which keep group A. The tests '
            || 'need deaths in the area and among its neighbours, and a period before the latest.', count(*)
        ) as message
    from priors
    where group_b_id is not null and (own_effect_p_value is null or span_effect_p_value is null)
    having count(*) > 0

    union all
    select
        'warning' as severity,
        'no_total_population' as kind,
        null as area_code,
        format(
            'For {:,} areas with cohort deaths, no input counts the whole population. Their size is taken from the '
            || 'people that are counted, so some may wrongly be treated as small. Give `population`.', count(*)
        ) as message
    from places
    where is_partial and not is_summed
    having count(*) > 0

    union all
    select
        'warning' as severity,
        'no_latest_period' as kind,
        null as area_code,
        format(
            '{:,} areas, such as {}, have cohort deaths but none for the latest period, and get no estimate.',
            count(distinct area_code), min(area_code)
        ) as message
    from cohorts
    anti join places using (area_code)
    having count(*) > 0

    union all
    select
        'info' as severity,
        'cohort_deaths_after_base' as kind,
        null as area_code,
        format(
            'The cohort deaths of {} to {} run past base_date, and are ignored. To use them, set observed_span_end '
            || 'to their end.', period_start, period_end
        ) as message
    from unused_periods

    union all
    select
        'info' as severity,
        'cohort_deaths_summed' as kind,
        null as area_code,
        format(
            '{:,} parent areas have no cohort deaths of their own, and are the sum of the children that have.', count(*)
        ) as message
    from places
    where is_summed
    having count(*) > 0

    union all
    select
        'info' as severity,
        'zero_deaths' as kind,
        area_code,
        format(
            'No one died in {} of the cohorts in the latest period. A raw estimate is then 0, and a Bayesian one rests '
            || 'on its prior.', deathless_cohorts
        ) as message
    from gaps
    where deathless_cohorts > 0

    union all
    select
        'info' as severity,
        'empty_cohort' as kind,
        area_code,
        format(
            'There was no one in {} of the cohorts in the latest period. They have no raw rate, and their estimates '
            || 'come from other areas.', empty_cohorts
        ) as message
    from gaps
    where empty_cohorts > 0

    union all
    select
        'info' as severity,
        'group_of_one' as kind,
        first_code as area_code,
        format('The area is alone in group {}, whose prior therefore holds only its own data.', group_id) as message
    from groups_a
    where member_count = 1

    union all
    select
        'info' as severity,
        'small_pool' as kind,
        places.area_code,
        format(
            'The small areas of pool {} have {:,} people in all, fewer than {:,}. They form one group A.',
            groups_a.pool, groups_a.population, cast(settings.small_area_population as bigint)
        ) as message
    from groups_a
    cross join settings
    left join places on split_part(groups_a.pool, '/', 1) = places.area_code
    where groups_a.ending = 'small_pool'

    union all
    select
        if(fitter = 'failed', 'warning', 'info') as severity,
        if(fitter = 'failed', 'fit_failed', 'fit_by_statsmodels') as kind,
        null as area_code,
        format(
            '{:,} Poisson fits did not converge {} See fct_mortality_models.',
            count(*),
            if(
                fitter = 'failed',
                'or had no deaths to fit. Where both forms of a model failed, its areas are ranked by standardised '
                || 'mortality ratios, keep group A, or enter their prior with observed deaths.',
                'in the fast fitter, and were made by statsmodels.'
            )
        ) as message
    from fits
    where fitter <> 'fast'
    group by fitter
)

select
    severity,
    kind,
    cast(null as varchar) as series,
    cast(area_code as varchar) as area_code,
    message
from findings
