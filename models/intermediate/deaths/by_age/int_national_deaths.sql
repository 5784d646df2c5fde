-- Life tables of another edition would give deaths that the projection's cohorts never lose. So at the ages where a
-- nation's migration is slight, its deaths are those losses. Younger ages, and any at which the cohorts grow, keep the
-- deaths by death rates: in single years of age if possible, else as for any area.
with candidates as (
    select
        series,
        step,
        sex,
        deaths,
        1 as preference
    from {{ ref('int_single_age_deaths') }}
    union all
    select
        series,
        step,
        sex,
        deaths,
        if(method = 'split_100', 2, 3) as preference
    from {{ ref('int_unadjusted_deaths') }}
    inner join {{ ref('int_death_areas') }} using (series, area_code, step)
    where area_code = nation_code
),

both_ways as (
    select
        series,
        step,
        sex,
        least({{ open_age('candidates.deaths') }}, {{ open_age('lost.deaths') }}) as last_age,
        {{ fold_ages('candidates.deaths', 'last_age') }} as by_rates,
        if(lost.deaths is null, null, {{ fold_ages('lost.deaths', 'last_age') }}) as by_losses
    from candidates
    left join {{ ref('int_cohort_losses') }} as lost using (series, step, sex)
    qualify preference = min(preference) over (partition by series, step, sex)
)

select
    series,
    step,
    sex,
    [if({{ age_at('k') }} >= cohort_losses_age and by_losses[k] > 0, by_losses[k], cell) for cell, k in by_rates]
        as deaths
from both_ways
cross join {{ ref('stg_settings') }}
