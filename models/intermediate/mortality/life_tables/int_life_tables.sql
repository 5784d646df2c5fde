-- Every life table with radix 1, in the input's intervals and then in single years to an open group at 110 or above.
-- Past the input's last closed interval the rates follow Kannisto's curve, logit m(x) = a + b x, fitted to its last
-- twenty years of age. Where the input has a rate M for its open group w+, that holds: T(w) = l(w) / M, and the curve
-- only spreads those years over the higher ages, by scaling all its life expectancies alike.

with tables as (
    select
        table_id,
        area_code,
        year,
        sex,
        basis,
        derivation,
        coalesce(max(age + width), 0) as curve_age,
        max(age) filter (where width is null) as open_age,
        max(death_rate) filter (where width is null) as open_rate,
        greatest(curve_age, 110) as last_age
    from {{ ref('int_death_rates') }} as rates
    group by table_id, area_code, year, sex, basis, derivation
),

points as (
    select
        rates.table_id,
        -- The mean age of those alive in the interval.
        rates.age + rates.width / 2 - rates.width * rates.width * rates.death_rate / 12 as mean_age,
        ln(rates.death_rate / (1 - rates.death_rate)) as logit
    from {{ ref('int_death_rates') }} as rates
    inner join tables using (table_id)
    where rates.age + rates.width > tables.curve_age - 20 and rates.death_rate > 0 and rates.death_rate < 1
),

curves as (
    select
        table_id,
        avg(mean_age) as mean_age,
        avg(logit) as logit,
        if(count(*) > 1, least(greatest(regr_slope(logit, mean_age), 0), 0.2), 0.1) as slope
    from points
    group by table_id
),

tails as (
    select
        tables.table_id,
        tables.last_age,
        unnest(generate_series(tables.curve_age, tables.last_age))::integer as age,
        -- A table without deaths at its highest ages gets a usual curve, with m = 0.4 at 100.
        coalesce(curves.logit, -0.4) as logit,
        coalesce(curves.mean_age, 100) as mean_age,
        coalesce(curves.slope, 0.1) as slope
    from tables
    left join curves using (table_id)
),

intervals as (
    select
        table_id,
        age,
        width,
        death_rate,
        death_probability,
        years_lived
    from {{ ref('int_death_rates') }} as rates
    where width is not null
    union all
    select
        table_id,
        age,
        if(age < last_age, 1, null) as width,
        1 / (1 + exp(-logit - slope * (age + 0.5 - mean_age))) as death_rate,
        if(age < last_age, {{ death_probability('death_rate', 1, 0.5) }}, 1) as death_probability,
        0.5 as years_lived
    from tails
),

survived as (
    select
        *,
        coalesce(product(1 - death_probability) over (
            partition by table_id order by age rows between unbounded preceding and 1 preceding
        ), 1) as survivors,
        survivors * coalesce(width - (width - years_lived) * death_probability, 1 / death_rate) as person_years
    from intervals
),

summed as (
    select
        *,
        sum(person_years) over (partition by table_id order by age desc) as above
    from survived
),

open_groups as (
    select
        summed.table_id,
        summed.above as curve_above,
        summed.survivors / tables.open_rate as given_above
    from summed
    inner join tables on summed.table_id = tables.table_id and summed.age = tables.open_age
    where tables.open_rate is not null and summed.survivors > 0
)

select
    tables.table_id,
    tables.area_code,
    tables.year,
    tables.sex,
    tables.basis,
    tables.derivation,
    summed.age,
    summed.width,
    summed.death_rate,
    summed.death_probability,
    summed.survivors,
    summed.person_years,
    case
        when open_groups.table_id is null then summed.above
        when summed.age < tables.open_age then summed.above - open_groups.curve_above + open_groups.given_above
        else open_groups.given_above
            * pow(summed.above / open_groups.curve_above, open_groups.curve_above / open_groups.given_above)
    end as person_years_above,
    coalesce(tables.open_age, tables.last_age) as open_age,
    summed.age >= tables.curve_age and tables.open_rate is null as is_extrapolated
from summed
inner join tables using (table_id)
left join open_groups using (table_id)
