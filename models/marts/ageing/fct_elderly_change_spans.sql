-- The abutting periods of fct_elderly_change added up in persons, then put over the population at the span's start,
-- as in the last column of Koike's (2014) tables 1 and 2. A factor that is unknown in one period is unknown in all.

with changes as (
    select * from {{ ref('fct_elderly_change') }}
    where is_on_chain
),

sums as (
    select
        series,
        area_code,
        level,
        coalesce(basis, 'whole') as span,
        min(period_start) as period_start,
        max(period_end) as period_end,
        count(*)::integer as periods,
        arg_min(population_start, period_start) as population_start,
        arg_min(elderly_start, period_start) as elderly_start,
        arg_max(elderly_end, period_start) as elderly_end,
        {% for factor in elderly_factors() %}
            if(count({{ factor }}_persons) = count(*), sum({{ factor }}_persons), null) as {{ factor }}_persons,
        {% endfor %}
        sum(change_persons) as change_persons,
        -- A local disaster is the graver warning, and sorts last.
        max(warning) as warning
    from changes
    group by series, area_code, level, rollup (basis)
)

select
    * exclude (warning),
    {% for factor in elderly_factors() %}
        100 * {{ factor }}_persons / nullif(population_start, 0) as {{ factor }}_pct,
    {% endfor %}
    100 * change_persons / nullif(population_start, 0) as change_pct,
    warning
from sums
order by area_code, series, span
