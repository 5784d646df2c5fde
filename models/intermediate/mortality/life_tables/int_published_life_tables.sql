-- One life table for each area, year and sex, with radix 100,000. A given table wins over one derived from the
-- prefectures, and an observed one over a projected one.
{{ config(materialized='view') }}

with chosen as (
    select table_id
    from {{ ref('int_life_tables') }} as life_tables
    where age = 0
    qualify
        row_number() over (partition by area_code, year, sex order by derivation != 'given', basis != 'observed') = 1
),

intervals as (
    select
        life_tables.*,
        age = open_age as is_open,
        if(is_open, 1, death_probability) as probability,
        if(is_open, person_years_above, person_years) as years_in_interval
    from {{ ref('int_life_tables') }} as life_tables
    semi join chosen using (table_id)
    where age <= open_age
)

select
    area_code,
    areas.level,
    intervals.year,
    intervals.basis,
    intervals.sex,
    intervals.age,
    if(intervals.is_open, null, intervals.age + intervals.width - 1)::integer as age_to,
    if(intervals.is_open, intervals.survivors / nullif(intervals.years_in_interval, 0), intervals.death_rate)
        as death_rate,
    intervals.probability as death_probability,
    100000 * intervals.survivors as survivors,
    100000 * intervals.survivors * intervals.probability as deaths,
    100000 * intervals.years_in_interval as person_years,
    100000 * intervals.person_years_above as person_years_above,
    intervals.person_years_above / nullif(intervals.survivors, 0) as life_expectancy,
    intervals.derivation as origin,
    intervals.is_extrapolated
from intervals
inner join {{ ref('int_areas') }} as areas using (area_code)
