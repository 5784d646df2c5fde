-- Koike's (2014) tables 5 and 6, for every factor that differs between areas: the highest and lowest of each level.

with changes as (
    select * from {{ ref('fct_elderly_change') }}
    where level != 'nation'
),

factors as (
    unpivot changes
    on change_pct, regional_pct, regional_entry_pct, death_structure_pct, death_survival_pct, migration_pct
    into name factor_column value value_pct
),

-- Keeping a few rows a group spares a sort of all areas. Rounding lets equal values tie, and ties go by code.
extremes as (
    select
        series,
        level,
        period_start,
        period_end,
        factor_column,
        min((-round(value_pct, 9), area_code, value_pct, warning), elderly_ranking_size) as highest,
        min((round(value_pct, 9), area_code, value_pct, warning), elderly_ranking_size) as lowest
    from factors
    cross join {{ ref('stg_settings') }}
    group by all
),

ranked as (
    select
        * exclude (highest, lowest),
        if(sides.side = 'top', highest, lowest) as members,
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
    replace(factor_column, '_pct', '') as factor,
    side,
    rank::integer as rank,
    member[2] as area_code,
    member[3] as value_pct,
    member[4] as warning
from ranked
order by series, level, period_start, factor, side, rank
