-- Both methods estimate every cohort of the span. Each estimate lies within its interval, and a beta-binomial one
-- between the raw rate and its prior.
with cohorts as (
    select
        *,
        unnest(['ipss', 'recommended']) as method
    from {{ ref('int_cohort_deaths') }}
    where is_latest
)

select *
from cohorts
left join {{ ref('fct_cohort_mortality') }} as estimates using (method, area_code, sex, age_from)
where
    (cohorts.population > 0 and estimates.estimated_rate is null)
    or estimated_rate not between lower_95 - 1e-12 and upper_95 + 1e-12
    or (
        estimate_basis = 'beta_binomial'
        and estimated_rate not between least(raw_rate, prior_rate) - 1e-12 and greatest(raw_rate, prior_rate) + 1e-12
    )
