-- The mortality input as age intervals of width n, each with its rate m, its probability q and the mean years a lived
-- in it by those who die, where q = n m / (1 + (n - a) m). An open group has no width, and may have no rate.

with input_tables as (
    select distinct
        basis,
        area_code,
        area_code as input_code,
        year,
        sex
    from {{ ref('stg_mortality') }} as mortality
    where {{ is_table_in_view() }}
),

current_tables as (
    {{ under_current_codes('input_tables', ['basis', 'year', 'sex']) }}
),

intervals as (
    select
        current_tables.area_code,
        current_tables.input_code,
        mortality.basis,
        mortality.year,
        mortality.sex,
        mortality.age,
        mortality.death_rate,
        mortality.death_probability,
        lead(mortality.age) over by_age is null as is_last,
        coalesce(
            lead(mortality.age) over by_age - mortality.age,
            if(mortality.age - lag(mortality.age) over by_age > 1, 5, 1)
        ) as width,
        coalesce(mortality.death_rate, -ln(1 - least(mortality.death_probability, 0.999999)) / width) as force
    from {{ ref('stg_mortality') }} as mortality
    inner join current_tables
        on mortality.area_code = current_tables.input_code
            and mortality.basis = current_tables.basis
            and mortality.year = current_tables.year
            and mortality.sex = current_tables.sex
    window by_age as (
        partition by current_tables.area_code, mortality.basis, mortality.year, mortality.sex order by mortality.age
    )
),

timed as (
    select
        *,
        lag(force) over by_age as previous_force,
        -- Mortality does not halve in old age: such a rate says only that too few were there to die. The rates of
        -- the very old scatter, so none counts for more than 0.5 here.
        age >= 60 and force < least(coalesce(max(if(age >= 10, force, 0)) over younger, 0), 0.5) / 2 as is_too_low,
        least(greatest(coalesce(ln(nullif(force, 0) / nullif(previous_force, 0)) / width, 0), 0), 0.15) as slope,
        case
            -- Andreev and Kingkade (2015)
            when age = 0 and width = 1 and sex = 'male'
                then if(force < 0.023, 0.14929 - 1.99545 * force, least(0.02832 + 3.26021 * force, 0.29915))
            when age = 0 and width = 1
                then if(force < 0.01724, 0.14903 - 2.05527 * force, least(0.04667 + 3.88089 * force, 0.31411))
            -- Three in four deaths under five are infants'.
            when age = 0 then 0.15 * width
            when width = 1 then 0.5
            -- Coale and Demeny
            when age = 1 and width = 4 and sex = 'male' then greatest(1.651 - 2.816 * previous_force, 1.352)
            when age = 1 and width = 4 then greatest(1.522 - 1.518 * previous_force, 1.361)
            -- Greville
            else greatest(width / 2 - width * width / 12 * (force - slope), width / 10)
        end as years_lived
    from intervals
    window
        by_age as (partition by area_code, basis, year, sex order by age),
        younger as (by_age rows between unbounded preceding and 1 preceding)
),

rated as (
    select
        *,
        coalesce(death_probability, {{ death_probability('death_rate', 'width', 'years_lived') }}) as probability,
        -- The input has no mark for an open group. A last rate is taken for one at 110 or above. So it is at a round
        -- age that ends an abridged table or jumps above the rate before, unless people would then live to 125.
        age % 5 = 0 and (width > 1 or force > 1.25 * previous_force) and force * (125 - age) > 1 as looks_open,
        probability >= 1 or (is_last and death_probability is null and (age >= 110 or looks_open)) as is_open
    from timed
)

select
    area_code,
    input_code,
    year,
    sex,
    basis,
    age,
    if(is_open, null, width) as width,
    case
        when is_open then nullif(death_rate, 0)
        when death_probability is null then death_rate
        else probability / (width - (width - years_lived) * probability)
    end as death_rate,
    if(is_open, 1, probability) as death_probability,
    years_lived,
    is_too_low,
    -- Between sound rates, a low one is chance and stays. At the table's end it would set how long the oldest live.
    age > max(if(is_too_low, 0, age)) over whole_table as is_left_out
from rated
window whole_table as (partition by area_code, basis, year, sex)
qualify age <= coalesce(min(if(is_open, age, null)) over whole_table, age)
