-- A life table's ratio into the open group holds for the table's own mix of ages. Real old people are mostly younger
-- than that: so fewer of them die. The split of the oldest ages gives each area's mix.
with cohorts as (
    select
        series,
        area_code,
        standard.step,
        sex,
        {{ ages_from(cohorts_ageing('oldest.people'), 'top_age - ' ~ step_years()) }} as starting,
        {{ ages_from('standard.survival_ratios', 'top_age') }} as ratios
    from {{ ref('int_oldest_population') }} as oldest
    inner join {{ ref('int_series') }} using (series)
    inner join {{ ref('int_death_standard') }} as standard using (series, sex)
    where is_projected and oldest.step >= 0 and standard.step = oldest.step + 1 and len(ratios) > 1
),

factors as (
    select
        *,
        (1 - list_dot_product(starting, ratios) / nullif(list_sum(starting), 0))
        / nullif(1 - {{ open_survival('ratios') }}, 0) as factor  -- noqa: PRS
    from cohorts
)

select
    series,
    area_code,
    step,
    any_value(factor) filter (where sex = 'male') as male_mix,
    any_value(factor) filter (where sex = 'female') as female_mix
from factors
group by all
