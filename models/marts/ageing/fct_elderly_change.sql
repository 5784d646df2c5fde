-- Koike (2014): the change in the elderly population of area i over five years, against the reference region J.
-- For each sex and cohort aged 60 and over at the start, c is its share of the total population, h its change
-- ratio and s its life-table survival. Migration in J is taken as zero, so that
--
--     dJ = 1 - hJ        di = dJ - (si - sJ)        mi = hi - (1 - di)
--
--     national entry    sum cJ(60)                  death structure   -sum (di + dJ) / 2 * (ci - cJ)
--     national deaths  -sum cJ * dJ                 death survival    -sum (ci + cJ) / 2 * (di - dJ)
--     regional entry    sum (ci(60) - cJ(60))       migration          sum ci * mi
--
-- The left column follows from totals alone, so cohorts are only formed where there is a life table.

with settings as (
    select * from {{ ref('stg_settings') }}
),

area_periods as (
    select * from {{ ref('int_elderly_periods') }}
),

paths as (
    select * from {{ ref('int_path_vectors') }}
),

survival_ratios as (
    select * from {{ ref('fct_survival_ratios') }}
),

-- A cohort is named by its age at the period's end. Sorting a list of structs orders it by its first field.
ratios_by_cohort as (
    select
        series,
        area_code,
        period_start,
        sex,
        least(age_at_end, top_age) as cohort,
        list_sort(list({ 'age': age_at_end, 'ratio': coalesce(end_tables_ratio, survival_ratio) })) as cells,
        arg_min(source_area_code, age_at_end) as source_area_code,
        arg_min(origin, age_at_end) as origin
    from survival_ratios
    inner join area_periods using (series, area_code, period_start)
    where age_at_end >= (select elderly_age from settings)
    group by all
),

references_with_survival as (
    select distinct
        series,
        reference_area_code,
        period_start
    from area_periods
    semi join ratios_by_cohort using (series, area_code, period_start)
),

vectors as (
    select
        series,
        area_code,
        period_start,
        reference_area_code,
        population_start,
        top_age,
        unnest(['male', 'female']) as sex,
        unnest([earlier.male, earlier.female]) as start_vector,
        unnest([later.male, later.female]) as end_vector
    from area_periods
    inner join references_with_survival using (series, reference_area_code, period_start)
    inner join paths as earlier using (series, area_code)
    inner join paths as later using (series, area_code)
    where earlier.reference_date = period_start and later.reference_date = period_end
),

cohort_counts as (
    select
        vectors.* exclude (start_vector, end_vector),
        unnest(generate_series(elderly_age, top_age, 5)) as cohort,
        unnest({{ fold_ages('start_vector', '(top_age - 5)') }}[{{ age_position('(elderly_age - 5)') }}:]) as at_start,
        unnest({{ fold_ages('end_vector', 'top_age') }}[{{ age_position('elderly_age') }}:]) as at_end
    from vectors
    cross join settings
),

cohorts as materialized (
    select
        cohort_counts.*,
        at_start / nullif(population_start, 0) as c,
        at_end / nullif(population_start, 0) as c_end,
        at_end / nullif(at_start, 0) as h,
        list_transform(cells, lambda cell: cell['ratio']) as ratios,
        {{ open_survival('ratios') }} as s,  -- noqa: PRS
        source_area_code,
        origin
    from cohort_counts
    left join ratios_by_cohort using (series, area_code, period_start, sex, cohort)
),

-- A reference without a life table of its own has the mean survival of the areas within it.
reference_cohorts as (
    select
        series,
        reference_area_code,
        period_start,
        sex,
        cohort,
        any_value(c) filter (where area_code = reference_area_code) as c_j,
        any_value(c_end) filter (where area_code = reference_area_code) as c_end_j,
        any_value(h) filter (where area_code = reference_area_code) as h_j,
        coalesce(
            any_value(s) filter (where area_code = reference_area_code),
            sum(s * at_start) / nullif(sum(at_start) filter (where s is not null), 0),
            avg(s)
        ) as s_j
    from cohorts
    group by all
),

cohort_rates as (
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
),

cohort_factors as (
    select
        series,
        area_code,
        period_start,
        -sum((d + d_j) / 2 * (c - c_j)) as death_structure,
        -sum((c + c_j) / 2 * (d - d_j)) as death_survival,
        sum(migration) as migration,
        if(count(m) = count(*), sum(m / 2 * (c - c_j)), null) as migration_structure,
        if(count(m) = count(*), sum((c + c_j) / 2 * m), null) as migration_rate,
        arg_min(source_area_code, (cohort, sex)) as life_table_area_code,
        arg_min(origin, (cohort, sex)) as survival_origin
    from cohort_rates
    group by all
    having count(d) = count(*)
),

national_factors as (
    select
        series,
        area_code as reference_area_code,
        period_start,
        entering / nullif(population_start, 0) as entry_share,
        (elderly_end - elderly_start) / nullif(population_start, 0) as change_share
    from area_periods
    where area_code = reference_area_code
),

-- Every factor per head of the area's population at the start.
shares as (
    select
        area_periods.*,
        cohort_factors.* exclude (series, area_code, period_start),
        (elderly_end - elderly_start) / nullif(population_start, 0) as total_change,
        if(population_start > 0, entry_share, null) as national_entry,
        if(population_start > 0, change_share, null) as national,
        national - national_entry as national_deaths,
        entering / nullif(population_start, 0) - entry_share as regional_entry,
        total_change - national as regional
    from area_periods
    inner join national_factors using (series, reference_area_code, period_start)
    left join cohort_factors using (series, area_code, period_start)
)

select
    series,
    area_code,
    level,
    period_start,
    period_end,
    basis,
    projection_method,
    is_on_chain,
    reference_area_code,
    life_table_area_code,
    life_table_area_code = area_code as has_own_life_table,
    survival_origin,
    population_start,
    elderly_start,
    elderly_end,
    100 * total_change as change_pct,
    {% for factor in elderly_factors() %}
        100 * {{ factor }} as {{ factor }}_pct,
    {% endfor %}
    {% for factor in elderly_factors() %}
        population_start * {{ factor }} as {{ factor }}_persons,
    {% endfor %}
    elderly_end - elderly_start as change_persons
from shares
order by area_code, series, period_start
