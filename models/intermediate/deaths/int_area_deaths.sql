-- Step 4 of Suga and others (2020): all areas are scaled alike, by period, sex and age, so that those which make up the
-- nation have its deaths. An age vector per series, method, area, period and sex, with parents as sums of their parts.
with death_areas as (
    select * from {{ ref('int_death_areas') }}
),

national_deaths as (
    select * from {{ ref('int_national_deaths') }}
),

unadjusted as materialized (
    {{ add_up_areas(ref('int_unadjusted_deaths'), 'method, sex', 'deaths') }}
),

-- Ages that one side does not tell apart share a factor.
national_sums as (
    select
        series,
        unadjusted.method,
        death_areas.nation_code,
        step,
        sex,
        5 * (least(len(unadjusted.deaths), len(national_deaths.deaths)) - 1) as open_age,
        {{ fold_ages('unadjusted.deaths', 'open_age') }} as of_areas,
        {{ fold_ages('national_deaths.deaths', 'open_age') }} as of_nation
    from unadjusted
    inner join death_areas using (series, area_code, step)
    inner join national_deaths using (series, step, sex)
    where area_code = death_areas.nation_code
),

factors as (
    select
        *,
        [coalesce(target / nullif(of_areas[k], 0), 1) for target, k in of_nation] as by_age
    from national_sums
)

select
    series,
    method,
    area_code,
    step,
    sex,
    unadjusted.deaths as unadjusted_deaths,
    [cell * coalesce(by_age[k], by_age[-1], 1) for cell, k in unadjusted_deaths] as deaths,
    factors.by_age is not null as is_adjusted_to_nation
from unadjusted
inner join death_areas using (series, area_code, step)
left join factors using (series, method, nation_code, step, sex)
