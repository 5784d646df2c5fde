-- The given rates, and for every year a national table from the prefectures: their m and a, weighted by population.
-- One prefecture alone does not stand for a nation that has tables of its own.

with given as (
    select * exclude (is_too_low, is_left_out) from {{ ref('int_given_rates') }}
    where not is_left_out
),

prefecture_tables as (
    select
        areas.parent_code,
        given.area_code,
        given.basis,
        given.year,
        given.sex,
        count(*) as young_intervals,
        count(*) over (partition by areas.parent_code, basis, year, sex, young_intervals) as prefectures
    from given
    inner join {{ ref('int_areas') }} as areas on given.area_code = areas.area_code
    inner join {{ ref('int_areas') }} as parents on areas.parent_code = parents.area_code
    where areas.level = 'prefecture' and parents.level = 'nation' and given.age < 10
    group by areas.parent_code, given.area_code, basis, year, sex
),

-- Single-year and abridged tables do not mix: the commoner form stands for the nation.
members as (
    select * from prefecture_tables
    where prefectures > 1 or parent_code not in (select area_code from given)
    qualify dense_rank() over (
            partition by parent_code, basis, year, sex order by prefectures desc, young_intervals desc
        ) = 1
),

member_counts as (
    select
        members.*,
        population.series,
        population.reference_date,
        if(members.sex = 'male', population.male, population.female) as people
    from members
    inner join {{ ref('int_population_vectors') }} as population using (area_code)
    inner join {{ ref('int_series') }} using (series)
    where residents != 'foreign'
    qualify count(*) over (partition by parent_code, members.basis, year, sex, series, reference_date) = prefectures
),

-- The date nearest to mid-year that counts all the members. Without one, they weigh the same.
weights as (
    select * from member_counts
    qualify row_number() over (
            partition by area_code, basis, year, sex
            order by abs(reference_date - make_date(year, 7, 1)), series, reference_date
        ) = 1
),

weighted as (
    select
        given.*,
        members.parent_code,
        members.prefectures,
        -- The addend makes the weights equal at an age that no one has reached.
        coalesce(weights.people[least({{ age_position('given.age') }}, len(weights.people))], 0) + 1e-9 as weight
    from given
    inner join members using (area_code, basis, year, sex)
    left join weights using (area_code, basis, year, sex)
),

pooled as (
    select
        parent_code as area_code,
        year,
        sex,
        basis,
        age,
        width,
        prefectures,
        weighted_avg(death_rate, weight) as death_rate,
        weighted_avg(years_lived, weight) as years_lived
    from weighted
    group by all
    having count(*) = prefectures
),

derived as (
    select
        area_code,
        year,
        sex,
        basis,
        'prefectures' as derivation,
        prefectures,
        age,
        width,
        death_rate,
        if(width is null, 1, {{ death_probability('death_rate', 'width', 'years_lived') }}) as death_probability,
        years_lived
    from pooled
    qualify age = coalesce(sum(width) over (
            partition by area_code, basis, year, sex order by age rows between unbounded preceding and 1 preceding
        ), 0)
),

all_tables as (
    select
        *,
        'given' as derivation
    from given
    union all by name
    select * from derived
)

select
    dense_rank() over (order by area_code, year, sex, basis, derivation) as table_id,
    *
from all_tables
