-- Koike's (2014) tables 5 and 6, for every factor that differs between areas: the highest and lowest of each level.

with settings as (
    select * from {{ ref('stg_settings') }}
),

changes as (
    select * from {{ ref('fct_elderly_change') }}
    where level != 'nation'
),

factors as (
    unpivot (
        select
            series,
            level,
            period_start,
            period_end,
            area_code,
            columns('^(change|regional|regional_entry|death_structure|death_survival|migration)_pct$') as "\1"
        from changes
    )
    on columns(* exclude (series, level, period_start, period_end, area_code))
    into name factor value value_pct
),

-- Keeping a few rows a group spares a sort of all areas. Rounding lets equal values tie, and ties go by code.
extremes as (
    select
        series,
        level,
        period_start,
        period_end,
        factor,
        min((-round(value_pct, 9), area_code, value_pct), elderly_ranking_size) as highest,
        min((round(value_pct, 9), area_code, value_pct), elderly_ranking_size) as lowest
    from factors
    cross join settings
    group by all
),

ranked as (
    select
        * exclude (highest, lowest),
        if(side = 'top', highest, lowest) as members,
        generate_subscripts(members, 1) as rank,
        unnest(members) as member
    from extremes
    cross join (values ('top'), ('bottom')) as sides (side)
)

select
    series,
    level,
    period_start,
    period_end,
    factor,
    side,
    rank::integer as rank,
    member[2] as area_code,
    member[3] as value_pct
from ranked
order by series, level, period_start, factor, side desc, rank
