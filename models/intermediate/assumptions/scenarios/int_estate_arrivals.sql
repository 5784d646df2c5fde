-- An estate's people move in on its date, and have aged by the part of the step that is then left.
-- Estates add up, and one given for a larger area is shared among the areas below it by base population.
with estates as (
    select
        series,
        base_date,
        width,
        step,
        scenario,
        governing_code,
        top_age,
        value as homes,
        greatest(valid_from, period_start) as arrival_date,
        (period_end - arrival_date) / (period_end - period_start) as part_left,
        -- Of one sex.
        list_transform(estate_residents, lambda people: people / 2) as half,
        {{ fold_ages('list_resize(half, 30, 0e0)', 'top_age') }} as residents
    from {{ ref('int_scenario_rows') }}
    inner join {{ ref('int_scenario_periods') }}
        on (valid_from > period_start or (step = 1 and (valid_from = period_start or year(valid_from) = 1)))
    cross join (select estate_residents from {{ ref('stg_settings') }}) as settings
    where lever = 'housing_estate' and valid_from <= period_end
),

shared as (
    select
        estates.* exclude (governing_code, homes, half, residents),
        shares.area_code,
        estates.homes * shares.share as homes,
        {{ spread_evenly('residents', 'width') }} as per_home
    from estates
    inner join {{ ref('int_scenario_shares') }} as shares using (series, governing_code)
)

select
    series,
    base_date,
    scenario,
    area_code,
    width,
    top_age,
    step,
    arrival_date,
    homes,
    part_left,
    list_prepend(0e0, {{ cohorts_ageing('per_home') }}) as one_step_older,
    [homes * ((1 - part_left) * people + part_left * one_step_older[k]) for people, k in per_home] as people
from shared
