-- Koike's (2014) figure 1: areas classed by the signs of successive changes in their elderly population.
-- A run of equal signs counts once, so + + - - + is rise_fall_rise. A period without change continues the run.

with changes as (
    select * from {{ ref('fct_elderly_change') }}
    where is_on_chain
),

signed as (
    select
        series,
        area_code,
        level,
        basis,
        period_start,
        period_end,
        case
            when abs(change_persons) <= 1e-9 * elderly_start then '0'
            when change_persons > 0 then '+'
            else '-'
        end as direction
    from changes
),

spans as (
    select
        series,
        area_code,
        level,
        coalesce(basis, 'whole') as span,
        min(period_start) as period_start,
        max(period_end) as period_end,
        list_sort(list((period_start, direction))) as directions,
        min(period_start) filter (where direction = '-') as first_fall_start
    from signed
    group by series, area_code, level, rollup (basis)
),

sign_runs as (
    select
        * exclude (directions),
        array_to_string(list_transform(directions, lambda pair: pair[2]), '') as signs
    from spans
),

patterns as (
    select
        signs,
        regexp_replace(regexp_replace(replace(signs, '0', ''), '\++', 'rise_', 'g'), '-+', 'fall_', 'g') as runs
    from sign_runs
    group by signs
)

select
    series,
    area_code,
    level,
    span,
    period_start,
    period_end,
    case runs
        when '' then 'flat'
        when 'rise_' then 'rising'
        when 'fall_' then 'falling'
        else rtrim(runs, '_')
    end as pattern,
    signs,
    first_fall_start
from sign_runs
inner join patterns using (signs)
order by area_code, series, span
