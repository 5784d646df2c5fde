-- Life tables of another edition would give deaths that the projection's cohorts never lose. So at the ages where a
-- nation's migration is slight, its deaths are those losses. Each cohort's fall in two age groups, in the life table's
-- proportion. Younger ages, and any whose cohorts grow, keep the deaths by death rates.
with candidates as (
    select series, step, sex, deaths, 1 as preference
    from {{ ref('int_single_age_deaths') }}
    union all
    select series, step, sex, deaths, if(method = 'split_100', 2, 3) as preference
    from {{ ref('int_unadjusted_deaths') }}
    inner join {{ ref('int_death_areas') }} using (series, area_code, step)
    where area_code = nation_code
),

by_rates as (
    select
        series,
        step,
        sex,
        arg_min(deaths, preference) as deaths
    from candidates
    group by all
),

nations as (
    select
        series,
        later.step,
        sex,
        cohort_losses_age,
        least(earlier.top_age, later.top_age, {{ open_age('by_rates.deaths') }}, deaths_split_age) as last_age,
        {{ fold_ages('by_rates.deaths', 'last_age') }} as rated,
        {{ fold_ages("if(sex = 'male', earlier.male, earlier.female)", 'last_age') }} as at_start,
        {{ fold_ages("if(sex = 'male', later.male, later.female)", 'last_age') }} as at_end,
        standard.dying_before_next_group
    from by_rates
    inner join {{ ref('int_death_areas') }} using (series, step)
    inner join {{ ref('int_death_dates') }} as later using (series, area_code, step)
    left join {{ ref('int_death_standard') }} as standard using (series, step, sex)
    inner join {{ ref('int_death_dates') }} as earlier using (series, area_code)
    cross join {{ ref('stg_settings') }}
    where area_code = nation_code and earlier.step = later.step - 1
),

cohorts as (
    select
        *,
        {{ cohorts_ageing('at_start') }} as starting,
        [people - at_end[k + 1] for people, k in starting] as losses,
        -- The last cohort includes the open group, none of whom dies below it.
        [
            loss * coalesce(dying_before_next_group[k], 0.5) * coalesce(at_start[k] / nullif(starting[k], 0), 0)
            for loss, k in losses
        ] as in_first_group,
        list_prepend(null, [loss - in_first_group[k] for loss, k in losses]) as in_second_group
    from nations
)

select
    series,
    step,
    sex,
    [
        if(
            {{ age_at('k') }} >= cohort_losses_age and in_second_group[k] > 0 and coalesce(in_first_group[k], 0) >= 0,
            in_second_group[k] + coalesce(in_first_group[k], 0),
            cell
        )
        for cell, k in rated
    ] as deaths
from cohorts
