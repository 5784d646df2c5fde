-- Which life tables stand for each year from an area's first table to its last: the year's own, else the two around
-- it, weighted by nearness. `above` is T(x) by single age, as macros/life_tables.sql reads it.
--
-- A year may have several tables, so an area has up to three tracks:
--   observed     prefers an observed table, and a given one to one derived from the prefectures;
--   projected    prefers a projected table; only areas that have one have this track;
--   prefectures  the nation's derived tables alone.

with -- Linear within an interval, and geometric in the open group.
single_ages as (
    select
        table_id,
        age as interval_age,
        unnest(range(
            if(age = 0, {{ youngest_listed_age() }}, age), coalesce(age + width, {{ oldest_listed_age() }} + 1)
        )) as single_age,
        width,
        death_rate,
        person_years_above,
        lead(person_years_above) over (partition by table_id order by age) as next_above
    from {{ ref('int_life_tables') }} as life_tables
),

lists as (
    select
        table_id,
        list(
            case
                when single_age < 0 then person_years_above - single_age
                when width is null then person_years_above * exp(-death_rate * (single_age - interval_age))
                else person_years_above + (next_above - person_years_above) * (single_age - interval_age) / width
            end
            order by single_age
        ) as above
    from single_ages
    group by table_id
),

tables as (
    select
        table_id,
        area_code,
        year,
        sex,
        basis,
        derivation,
        person_years_above as life_expectancy,
        bool_or(basis = 'projected') over (partition by area_code, sex) as has_projection
    from {{ ref('int_life_tables') }} as life_tables
    where age = 0
),

tracks as (
    select
        tables.*,
        kinds.track
    from tables
    cross join (values ('observed'), ('projected'), ('prefectures')) as kinds (track)
    where kinds.track = 'observed'
        or (kinds.track = 'projected' and tables.has_projection)
        or (kinds.track = 'prefectures' and tables.derivation = 'prefectures' and tables.basis = 'observed')
    qualify
        row_number() over (
            partition by tables.area_code, tables.sex, kinds.track, tables.year
            order by (tables.basis = 'projected') != (kinds.track = 'projected'), tables.derivation
        ) = 1
),

neighboured as (
    select
        tracks.*,
        lead(tracks.year) over by_year as next_year,
        lead(tracks.table_id) over by_year as next_table_id,
        coalesce(
            tracks.basis = 'observed'
            and areas.level in ('nation', 'prefecture')
            and next_year - lag(tracks.year) over by_year = 2
            and least(lag(tracks.life_expectancy) over by_year, lead(tracks.life_expectancy) over by_year)
            - tracks.life_expectancy >= settings.disaster_years_lost,
            false
        ) as is_dip
    from tracks
    inner join {{ ref('int_areas') }} as areas using (area_code)
    cross join {{ ref('stg_settings') }} as settings
    window by_year as (partition by tracks.area_code, tracks.sex, tracks.track order by tracks.year)
),

years as (
    select
        * exclude (year),
        year as table_year,
        -- A disaster strikes both sexes, which chance seldom does.
        bool_and(is_dip) over (partition by area_code, track, table_year) as is_disaster,
        unnest(range(table_year, coalesce(next_year, table_year + 1)))::integer as year
    from neighboured
),

weights as (
    select
        years.area_code,
        years.sex,
        years.track,
        years.year,
        years.basis,
        years.derivation,
        years.year > years.table_year as is_interpolated,
        years.is_disaster,
        if(sides.is_next, years.next_table_id, years.table_id) as table_id,
        if(sides.is_next or years.is_disaster, years.next_table_id, years.table_id) as usual_table_id,
        coalesce((years.year - years.table_year) / (years.next_year - years.table_year), 0) as progress,
        if(sides.is_next, progress, 1 - progress) as weight
    from years
    cross join (values (false), (true)) as sides (is_next)
    where not sides.is_next or years.year > years.table_year
)

select
    weights.* exclude (table_id, usual_table_id, progress),
    own.above,
    -- The next year's table stands in for a disaster's, where what is usual is wanted.
    if(weights.is_disaster, usual.above, null) as usual_above
from weights
inner join lists as own on weights.table_id = own.table_id
inner join lists as usual on weights.usual_table_id = usual.table_id
