with priors as (
    select * from {{ ref('int_ipss_mortality') }}
    where part = 'prior'
)

select
    area_code,
    places.level,
    places.earlier_population,
    places.start_population,
    priors.prior_group,
    priors.spot,
    priors.own_effect,
    priors.own_effect_p_value,
    priors.span_effect,
    priors.span_effect_p_value,
    priors.pool,
    priors.level_effect,
    priors.group_a_id,
    priors.group_b_id
from priors
inner join {{ ref('int_cohort_places') }} as places using (area_code)
order by area_code
