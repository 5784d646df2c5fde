-- A prefecture in a partly observed first period: Suga's (2024) S = B (Mb + Ma) A, written for any dates as
--
--   S = AF × product over the years of (observed part + unobserved part).
--
-- The years enter relative to the nation's, so that SJ may be a supplied ratio. AF makes the prefectures' closed
-- populations add up to the nation's.

with unadjusted as (
    select
        cohorts.* exclude (people),
        bool_and(has_tables) as has_tables,
        any_value(national_ratio)
        * product(coalesce((observed_part + unobserved_part) / nullif(national, 0), 1) order by cohort_year)
            as unadjusted_ratio,
        list(coalesce(observed_part / nullif(observed_part + unobserved_part, 0), 0) order by cohort_year)
            as observed_shares
    from {{ ref('int_first_period_cohorts') }} as cohorts
    inner join {{ ref('int_first_period_years') }} using (series, area_code, sex, age_at_end)
    where not is_supplied
    group by all
)

select
    unadjusted.* exclude (population, rt, is_supplied),
    settings.adjust_to_nation and coalesce(nation_prefectures = count(*) over same_cohort, false) as is_adjusted,
    sum(population * national_ratio) over same_cohort as national_closed,
    sum(population * unadjusted_ratio) over same_cohort as summed_closed,
    if(is_adjusted and summed_closed > 0, national_closed / summed_closed, 1) as adjustment_factor,
    unadjusted_ratio * adjustment_factor as uncapped_ratio,
    least(uncapped_ratio, 1) as survival_ratio
from unadjusted
cross join {{ ref('stg_settings') }} as settings
window same_cohort as (partition by series, nation_code, sex, age_at_end)
