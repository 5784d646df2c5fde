-- What a lever's effect is:
--   factors               the multiplier, each row weighted by the part of the step that it covers
--   arrivals, households  the people who have arrived by the step's end
--   total_fertility_rate  the rate at the step's end, as own_weight * the area's own rate + given_rate
with scenario_rows as (
    select * from {{ ref('int_scenario_rows') }}
),

periods as (
    select
        periods.*,
        {{ spread_evenly('mix.members', 'width') }} as members
    from {{ ref('int_scenario_periods') }} as periods
    inner join {{ ref('int_household_mix') }} as mix using (top_age)
),

bands as (
    select
        series,
        width,
        top_age,
        step,
        scenario,
        governing_code,
        lever,
        sex,
        age_from,
        age_to,
        members,
        sum(
            greatest(least(valid_before, period_end) - greatest(valid_from, period_start), 0)
            / (period_end - period_start) * if(lever like '%factor', value - 1, width * value)
        ) as amount
    from scenario_rows
    cross join periods
    where lever not in ('total_fertility_rate', 'housing_estate')
    group by all
),

cells as (
    select
        bands.* exclude (sex),
        sexes.sex,
        ages.age,
        case
            when coalesce(bands.sex != sexes.sex, false) then 0
            -- Arrivals of no stated age are like the members of households.
            when lever not like '%factor' and age_from is null and age_to is null
                then {{ at_age('members', 'ages.age', 'width') }}
            when ages.age < least(coalesce(age_from, 0) // width * width, top_age) then 0
            else if(ages.age <= coalesce(age_to, top_age), 1, 0)
        end as weight,
        sum(weight) over (
            partition by series, width, top_age, step, scenario, governing_code, lever, bands.sex, age_from, age_to
        ) as band_weight
    from bands
    cross join (values ('male'), ('female')) as sexes (sex)
    cross join unnest({{ ages_up_to('top_age', 'width') }}) as ages (age)
),

by_cell as (
    select
        series,
        width,
        top_age,
        step,
        scenario,
        governing_code,
        lever,
        sex,
        age,
        case lever
            when 'arrivals' then sum(amount * weight / band_weight)
            when 'households' then sum(amount * {{ at_age('members', 'age', 'width') }})
            else product(1 + amount * weight)
        end as effect
    from cells
    group by series, width, top_age, step, scenario, governing_code, lever, sex, age
),

-- A path runs straight from each point to the next. Before its first, it sets out from the area's own rate.
fertility_paths as (
    select
        series,
        width,
        top_age,
        step,
        scenario,
        governing_code,
        lever,
        if(period_end < valid_from, (valid_from - period_end) / (valid_from - base_date), 0) as own_weight,
        if(year(valid_from) = 1, base_date, valid_from) as point_date,
        if(
            period_end < valid_from,
            (1 - own_weight) * value,
            value + (next_value - value) * (period_end - point_date) / (valid_before - point_date)
        ) as given_rate
    from scenario_rows
    inner join periods on period_end < valid_before and (period_end >= valid_from or is_first)
    where lever = 'total_fertility_rate'
)

select
    series,
    width,
    top_age,
    step,
    scenario,
    governing_code,
    lever,
    list(effect order by age) filter (where sex = 'male') as male,
    list(effect order by age) filter (where sex = 'female') as female
from by_cell
group by all
union all by name
select * exclude (point_date) from fertility_paths
