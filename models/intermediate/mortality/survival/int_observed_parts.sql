-- The series whose first projected period is partly observed, and up to when. That date comes from the setting, else
-- from cohort deaths that run on from the base, else from at least a year of the prefectures' life tables that stop
-- inside the period. `cohort_years` is the time that the cohort deaths cover: 3 - γ for October 2020 to December 2022.

with cohort_dates as (
    select distinct
        period_start as cohort_start,
        period_end as cohort_end
    from {{ ref('int_cohort_mortality') }}
),

table_dates as (
    select make_date(max(last_observed_year) + 1, 1, 1) as tables_end
    from {{ ref('int_table_areas') }}
    inner join {{ ref('int_areas') }} using (area_code)
    where level = 'prefecture'
)

select
    series,
    period_start,
    period_end,
    top_age,
    coalesce(
        settings.observed_span_end,
        cohort_end,
        if(tables_end >= period_start + interval 1 year and tables_end < period_end, tables_end, null)
    ) as observed_end,
    {{ earlier_year_weight('period_start') }} as earlier_weight,
    {{ time_in_deaths('period_start') }} as start_time,
    {{ time_in_deaths('observed_end') }} as observed_end_time,
    {{ time_in_deaths('cohort_end') }} - {{ time_in_deaths('cohort_start') }} as cohort_years
from {{ ref('int_periods') }}
cross join {{ ref('stg_settings') }} as settings
cross join table_dates
left join cohort_dates
    on cohort_start <= period_start + to_months(settings.pair_tolerance_months)
        and cohort_end > period_start + to_months(settings.pair_tolerance_months)
where basis = 'projected' and step = 1 and observed_end > period_start
