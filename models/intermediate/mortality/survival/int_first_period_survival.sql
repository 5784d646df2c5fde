-- Prefectures in a partly observed first period (Suga 2024): S = B (Mb + Ma) A, written for any span as
--
--   S = AF × product over the five years of (observed part + unobserved part),
--   observed part    = the nation's projected survival in it × observed Sp / SJ,
--   unobserved part  = the nation's projected survival in it × RT ^ (1/5).
--
-- With the paper's dates, B is years 1 and 2, Mb and Ma are the two parts of year 3, and A is years 4 and 5.
-- AF makes the prefectures' closed populations add up to the nation's. `observed_shares` is the observed part's share
-- of each year, which municipalities need.

with spans as (
    select * from {{ ref('int_observed_spans') }}
),

regional as (
    select * from {{ ref('int_regional_survival') }}
),

table_years as (
    select * from {{ ref('int_table_years') }}
),

cohort_survival as (
    select * from {{ ref('int_cohort_survival') }}
),

areas as (
    select * from {{ ref('int_areas') }}
),

population as (
    select * from {{ ref('fct_population') }}
),

settings as (
    select * from {{ ref('stg_settings') }}
),

start_population as (
    select
        population.*,
        spans.top_age
    from population
    inner join spans on population.series = spans.series and population.reference_date = spans.period_start
    where population.level in ('nation', 'prefecture')
),

-- Children aged 0-4 stand in for the births to come.
cohort_sizes as (
    select
        series,
        area_code,
        sex,
        least(age_from + 5, top_age) as age_at_end,
        sum(population) as population
    from start_population
    group by all
    union all
    select
        series,
        area_code,
        sex,
        0 as age_at_end,
        population
    from start_population
    where age_from = 0
),

cells as (
    select
        own.series,
        own.area_code,
        nation.area_code as nation_code,
        own.period_start,
        own.sex,
        own.age_at_end,
        own.age_at_end = spans.top_age as is_open,
        own.origin in ('supplied', 'supplied_held') as is_fixed,
        own.source_area_code,
        cohort_sizes.population,
        nation.survival_ratio as national_ratio,
        coalesce(own.uncapped_ratio / nullif(nation.survival_ratio, 0), 1) as rt
    from regional as own
    inner join spans using (series, period_start)
    inner join cohort_sizes using (series, area_code, sex, age_at_end)
    inner join areas using (area_code)
    inner join regional as nation
        on areas.parent_code = nation.area_code
            and own.series = nation.series
            and own.period_start = nation.period_start
            and own.sex = nation.sex
            and own.age_at_end = nation.age_at_end
    where areas.level = 'prefecture'
),

-- One prefecture alone, or a few beside the whole nation's population, do not make up the nation.
nations as (
    select
        series,
        areas.parent_code as nation_code,
        count(distinct area_code) as prefectures,
        sum(start_population.population) as prefecture_total
    from start_population
    inner join areas using (area_code)
    where areas.level = 'prefecture'
    group by all
),

whole_nations as (
    select
        nations.series,
        nations.nation_code,
        nations.prefectures
    from nations
    inner join start_population as own on nations.series = own.series and nations.nation_code = own.area_code
    where nations.prefectures > 1
    group by nations.series, nations.nation_code, nations.prefectures, nations.prefecture_total
    having abs(sum(own.population) - nations.prefecture_total) <= 0.01 * nations.prefecture_total
),

-- Cohort deaths give Sp / SJ where life tables do not, if every prefecture has them.
from_cohorts as (
    select cohort_survival.*
    from cohort_survival
    inner join whole_nations
        on cohort_survival.series = whole_nations.series and cohort_survival.reference_code = whole_nations.nation_code
    qualify count(*) over (partition by cohort_survival.series, nation_code, sex, age_at_end) >= prefectures
),

-- Each of the five years has a part in each of two calendar years.
parts as (
    select
        spans.series,
        steps.cohort_year::integer as cohort_year,
        year(spans.period_start) + cohort_year + sides.is_later as year,
        abs(sides.is_later - spans.earlier_weight) as part_weight,
        greatest(spans.start_time + cohort_year, year) as time_from,
        least(spans.start_time + cohort_year + 1, year + 1) as time_to,
        least(greatest((spans.observed_end_time - time_from) / (time_to - time_from), 0), 1) as observed_share
    from spans
    cross join range(5) as steps (cohort_year)
    cross join (values (0), (1)) as sides (is_later)
    where part_weight > 0
),

observed_tables as (
    select * from table_years
    where track = 'observed' and basis = 'observed' and not is_interpolated
),

projected_tables as (
    select
        *,
        min(year) over (partition by area_code, sex, track) as first_year,
        max(year) over (partition by area_code, sex, track) as last_year
    from table_years
    where area_code in (select nation_code from cells) and track != 'prefectures'
    qualify rank() over (partition by area_code, sex order by track = 'observed') = 1
),

national_parts as (
    select
        steps.*,
        parts.* exclude (series),
        sum(
            projected_tables.weight
            * {{ stationary_survival('projected_tables.above', 'age_at_end - 5 + cohort_year', 'is_open', 1) }}
        ) as projected
    from (
        select distinct
            series,
            nation_code,
            sex,
            age_at_end,
            is_open
        from cells
    ) as steps
    inner join parts using (series)
    inner join projected_tables
        on steps.nation_code = projected_tables.area_code
            and steps.sex = projected_tables.sex
            and least(greatest(parts.year, projected_tables.first_year), projected_tables.last_year)
            = projected_tables.year
    group by all
),

prefecture_parts as (
    select
        cells.*,
        national_parts.cohort_year,
        national_parts.projected,
        national_parts.part_weight * national_parts.observed_share as observed_weight,
        national_parts.part_weight - observed_weight as unobserved_weight,
        own.above is not null and nation.above is not null as has_tables,
        if(
            has_tables,
            {{ stationary_survival('nation.above', 'cells.age_at_end - 5 + cohort_year', 'cells.is_open', 1) }},
            national_parts.projected
        ) as national_observed,
        if(
            has_tables,
            {{ stationary_survival('own.above', 'cells.age_at_end - 5 + cohort_year', 'cells.is_open', 1) }},
            national_observed * coalesce(from_cohorts.yearly_relative, pow(cells.rt, 1 / 5))
        ) as own_observed
    from cells
    inner join national_parts using (series, nation_code, sex, age_at_end)
    left join from_cohorts using (series, area_code, sex, age_at_end)
    left join observed_tables as own
        on cells.area_code = own.area_code and cells.sex = own.sex and national_parts.year = own.year
    left join observed_tables as nation
        on cells.nation_code = nation.area_code and cells.sex = nation.sex and national_parts.year = nation.year
),

years as (
    select
        series,
        area_code,
        sex,
        age_at_end,
        cohort_year,
        bool_and(has_tables or observed_weight = 0) as has_tables,
        sum((observed_weight + unobserved_weight) * projected) as national,
        sum(observed_weight * projected)
        * coalesce(sum(observed_weight * own_observed) / nullif(sum(observed_weight * national_observed), 0), 1)
            as observed_part,
        sum(unobserved_weight * projected * pow(rt, 1 / 5)) as unobserved_part
    from prefecture_parts
    group by all
),

unadjusted as (
    select
        cells.*,
        bool_and(years.has_tables) as has_tables,
        any_value(cells.national_ratio)
        * product(coalesce((observed_part + unobserved_part) / nullif(years.national, 0), 1) order by cohort_year)
            as unadjusted_ratio,
        list(coalesce(observed_part / nullif(observed_part + unobserved_part, 0), 0) order by cohort_year)
            as observed_shares
    from cells
    inner join years using (series, area_code, sex, age_at_end)
    group by all
),

adjusted as (
    select
        unadjusted.*,
        count_if(not is_fixed) over same_cell as free_prefectures,
        settings.adjust_to_nation and coalesce(whole_nations.prefectures = free_prefectures, false) as is_adjusted,
        sum(population * national_ratio) over same_cell as national_closed,
        sum(population * unadjusted_ratio) over same_cell as summed_closed,
        if(is_adjusted and summed_closed > 0, national_closed / summed_closed, 1) as adjustment_factor
    from unadjusted
    left join whole_nations using (series, nation_code)
    cross join settings
    window same_cell as (partition by series, nation_code, sex, age_at_end)
)

select
    series,
    area_code,
    nation_code,
    period_start,
    sex,
    age_at_end,
    source_area_code,
    has_tables,
    observed_shares,
    is_adjusted,
    adjustment_factor,
    unadjusted_ratio * adjustment_factor as uncapped_ratio,
    least(uncapped_ratio, 1) as survival_ratio
from adjusted
where not is_fixed
