-- Step 4 of Suga and others (2020) scales deaths to those of the projection that they belong to. An official one has
-- only the nation's, so all its areas are scaled alike, by period, sex and age. Our own has every area's, in the
-- balance, and split_100 shares those out by age.
with death_areas as (
    select * from {{ ref('int_death_areas') }}
),

balanced as (
    select
        series,
        'split_100' as method,
        area_code,
        step,
        unnest(['male', 'female']) as sex,
        unnest([flows.male_deaths, flows.female_deaths]) as in_balance
    from {{ ref('int_projected_flows') }} as flows
    inner join death_areas using (series, area_code, step)
    where flows.method = death_areas.projection_method and flows.scenario = 'baseline'
),

own as materialized (
    select
        series,
        method,
        area_code,
        step,
        sex,
        unadjusted.deaths as unadjusted_deaths,
        {{ scaled_to('unadjusted_deaths', 'in_balance') }} as own_deaths
    from {{ ref('int_unadjusted_deaths') }} as unadjusted
    semi join (
        select * from death_areas
        where not is_sum
    ) as calculated
        using (series, area_code, step)
    left join balanced using (series, method, area_code, step, sex)
),

areas as materialized (
    select * from own
    union all by name
    -- This only matters where a child too small to count has no projection.
    select sums.* replace ({{ scaled_to('own_deaths', 'in_balance') }} as own_deaths)
    from ({{ sum_up(
        'own', ['series', 'step'], by=['method', 'sex'], vectors=['unadjusted_deaths', 'own_deaths'],
        parts=ref('int_death_parts'), complete=true
    ) }}) as sums
    left join balanced using (series, method, area_code, step, sex)
),

-- Ages that one side does not tell apart share a factor.
national_sums as (
    select
        series,
        method,
        nation_code,
        step,
        sex,
        least({{ open_age('own_deaths') }}, {{ open_age('nation.deaths') }}) as last_age,
        {{ fold_ages('own_deaths', 'last_age') }} as of_areas,
        {{ fold_ages('nation.deaths', 'last_age') }} as of_nation
    from areas
    inner join death_areas using (series, area_code, step)
    inner join {{ ref('int_national_deaths') }} as nation using (series, step, sex)
    where area_code = nation_code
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
    unadjusted_deaths,
    [cell * coalesce(by_age[k], by_age[-1], 1) for cell, k in own_deaths] as deaths,
    by_age is not null as is_adjusted_to_nation
from areas
inner join death_areas using (series, area_code, step)
left join factors using (series, method, nation_code, step, sex)
