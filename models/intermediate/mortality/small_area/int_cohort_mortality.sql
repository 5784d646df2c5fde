with cohorts as (
    select * from {{ ref('int_cohort_deaths') }}
    where is_latest
),

estimates as (
    select
        'ipss' as method,
        *
    from {{ ref('int_ipss_mortality') }}
    where part = 'estimate'
    union all by name
    select
        'recommended' as method,
        *
    from {{ ref('int_recommended_mortality') }}
)

select
    estimates.method,
    area_code,
    areas.level,
    cohorts.period_start,
    cohorts.period_end,
    sex,
    age_from,
    cohorts.age_to,
    cohorts.deaths,
    cohorts.population,
    cohorts.deaths / nullif(cohorts.population, 0) as raw_rate,
    estimates.estimated_rate,
    estimates.lower_95,
    estimates.upper_95,
    estimates.estimate_basis,
    estimates.prior_rate,
    estimates.prior_alpha,
    estimates.prior_beta
from cohorts
inner join estimates using (area_code, sex, age_from)
inner join {{ ref('int_areas') }} as areas using (area_code)
