with members as (
    select * from {{ ref('int_ipss_mortality') }}
    where part = 'member'
)

select
    members.group_id,
    area_code,
    places.level,
    members.prior_group,
    members.ending,
    members.member_rank,
    places.earlier_population,
    members.distance_km,
    members.uses_predicted_deaths
from members
inner join {{ ref('int_cohort_places') }} as places using (area_code)
order by members.group_id, members.member_rank
