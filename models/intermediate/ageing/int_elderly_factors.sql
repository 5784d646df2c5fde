-- The three of Koike's (2014) factors that need survival, for area i against the reference region J. For each sex and
-- cohort aged 60 and over at the start, c is its share of the whole population, h its change ratio and s its survival.
-- Migration in J is taken as zero, so that
--
--     dJ = 1 - hJ                death structure   -sum (di + dJ) / 2 * (ci - cJ)
--     di = dJ - (si - sJ)        death survival    -sum (ci + cJ) / 2 * (di - dJ)
--     mi = hi - (1 - di)         migration          sum ci * mi

with cohorts as materialized (
    select * from {{ ref('int_elderly_cohorts') }}
),

-- A reference without a life table of its own has the mean survival of the areas within it.
reference_cohorts as (
    select
        series,
        reference_area_code,
        period_start,
        sex,
        cohort,
        {% for rate in ['c', 'c_end', 'h'] %}
            any_value({{ rate }}) filter (where area_code = reference_area_code) as {{ rate }}_j,
        {% endfor %}
        coalesce(
            any_value(s) filter (where area_code = reference_area_code),
            sum(s * at_start) / nullif(sum(at_start) filter (where s is not null), 0),
            avg(s)
        ) as s_j
    from cohorts
    group by all
    having s_j is not null
),

rates as (
    select
        cohorts.*,
        c_j,
        1 - coalesce(h_j, s_j) as d_j,
        d_j - if(area_code = reference_area_code, 0, s - s_j) as d,
        h - (1 - d) as m,
        -- This is c * m, written so that it is also defined for a cohort that starts empty. Arrivals in a cohort
        -- that is empty throughout the reference are part of the national factors.
        c_end - c * (1 - d) - if(h_j is null, c_end_j, 0) as migration
    from cohorts
    inner join reference_cohorts using (series, reference_area_code, period_start, sex, cohort)
)

select
    series,
    area_code,
    period_start,
    any_value(life_table_area_code) as life_table_area_code,
    any_value(survival_derivation) as survival_derivation,
    sum((d + d_j) / 2 * (c_j - c)) as death_structure,
    sum((c + c_j) / 2 * (d_j - d)) as death_survival,
    sum(migration) as migration,
    if(count(m) = count(*), sum(m / 2 * (c - c_j)), null) as migration_structure,
    if(count(m) = count(*), sum((c + c_j) / 2 * m), null) as migration_rate
from rates
group by all
having count(d) = count(*)
