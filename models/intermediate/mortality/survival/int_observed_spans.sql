-- The series whose first projected period is partly observed, and up to when. The span comes from the setting, else
-- from cohort deaths that run on from the base, else from at least a year of the prefectures' life tables that stop
-- inside the period. `cohort_years` is the length of the cohort deaths' span in shares of a year's deaths: 3 - γ for
-- October 2020 to December 2022.

with first_periods as (
    select * from {{ ref('int_periods') }}
    where basis = 'projected' and step = 1
),

table_areas as (
    select * from {{ ref('int_table_areas') }}
),

areas as (
    select * from {{ ref('int_areas') }}
),

settings as (
    select * from {{ ref('stg_settings') }}
),

cohort_span as (
    select distinct
        period_start,
        period_end
    from {{ ref('int_cohort_mortality') }}
),

table_span as (
    select make_date(max(table_areas.last_observed_year) + 1, 1, 1) as period_end
    from table_areas
    inner join areas using (area_code)
    where areas.level = 'prefecture'
),

spans as (
    select
        first_periods.series,
        first_periods.period_start,
        first_periods.period_end,
        first_periods.top_age,
        cohort_span.period_start as cohort_start,
        cohort_span.period_end as cohort_end,
        coalesce(
            settings.observed_span_end,
            cohort_span.period_end,
            if(
                table_span.period_end >= first_periods.period_start + interval 1 year
                and table_span.period_end < first_periods.period_end,
                table_span.period_end,
                null
            )
        ) as observed_end
    from first_periods
    cross join settings
    cross join table_span
    left join cohort_span
        on cohort_span.period_start <= first_periods.period_start + to_months(settings.pair_tolerance_months)
            and cohort_span.period_end > first_periods.period_start + to_months(settings.pair_tolerance_months)
)

select
    spans.*,
    {{ earlier_year_weight('period_start') }} as earlier_weight,
    -- Time in calendar years, running with the deaths: 1 October 2020 is 2020 + γ.
    year(period_start) + {{ deaths_share_before('period_start', 'deaths_share_before_october') }} as start_time,
    year(observed_end) + {{ deaths_share_before('observed_end', 'deaths_share_before_october') }} as observed_end_time,
    year(cohort_end) + {{ deaths_share_before('cohort_end', 'deaths_share_before_october') }}
    - year(cohort_start) - {{ deaths_share_before('cohort_start', 'deaths_share_before_october') }} as cohort_years
from spans
cross join settings
where observed_end > period_start
