-- In a partly observed period, the prefectures' cohorts at their own ratios add up, by sex and age, to the same cohorts
-- at the nation's. Ages 0-4 stand in for the births to come. Where a ratio was capped, the sum may only fall short.
with adjusted as (
    select * from {{ ref('int_first_period_survival') }}
    where is_adjusted
),

ratios as (
    select * from {{ ref('fct_survival_ratios') }}
    where level in ('nation', 'prefecture')
),

closed as (
    select
        adjusted.series,
        adjusted.nation_code,
        adjusted.sex,
        adjusted.age_at_end,
        bool_or(own.is_capped) as is_capped,
        sum(cohorts.population * own.survival_ratio) as prefectures,
        sum(cohorts.population * nation.survival_ratio) as nation
    from adjusted
    inner join ratios as own using (series, area_code, period_start, sex, age_at_end)
    inner join ratios as nation
        on
            adjusted.series = nation.series
            and adjusted.nation_code = nation.area_code
            and adjusted.period_start = nation.period_start
            and adjusted.sex = nation.sex
            and adjusted.age_at_end = nation.age_at_end
    inner join {{ ref('fct_population') }} as cohorts
        on
            adjusted.series = cohorts.series
            and adjusted.area_code = cohorts.area_code
            and adjusted.period_start = cohorts.reference_date
            and adjusted.sex = cohorts.sex
    where
        cohorts.level = 'prefecture'
        and (
            cohorts.age_from = greatest(own.age_at_end - {{ step_years() }}, 0)
            or (own.is_open and cohorts.age_from >= own.age_at_end)
        )
    group by all
)

select * from closed
where prefectures > nation * (1 + 1e-9) or (prefectures < nation * (1 - 1e-9) and not is_capped)
