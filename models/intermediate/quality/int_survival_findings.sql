with given as (
    select * from {{ ref('int_given_rates') }}
),

life_tables as (
    select * from {{ ref('int_published_life_tables') }}
),

-- Ratios of the areas that the series has.
ratios as not materialized (
    select * from {{ ref('int_own_survival') }}
    semi join {{ ref('int_area_schedules') }} using (series, area_code)
),

supplied as (
    select * from {{ ref('int_supplied_survival') }}
),

without_births as (
    select
        series,
        area_code as schedule_code
    from {{ ref('int_own_survival') }}
    where age_at_end <= {{ step_years() }} and series in (select series from supplied)
    group by series, area_code, period_start, sex
    having min(age_at_end) > 0
),

first_periods as (
    select
        observed.*,
        if(
            bool_and(has_tables), '',
            'The prefectures'' life tables do not span that time; their cohort deaths stand in if all have them, '
            || 'else their long-run gaps. '
        ) as stand_in,
        if(bool_or(is_adjusted), 'were', 'were not') as were
    from {{ ref('int_observed_parts') }} as observed
    inner join {{ ref('int_first_period_survival') }} using (series)
    group by all
)

{{ finding('info', 'life_table_closed', "{count(*)} life tables had no rate for an open age group and were closed with
    Kannisto's curve.") }}
from life_tables
where is_extrapolated and age_to is null
having count(*) > 0
union all
{{ finding("if(min(age) < 100, 'warning', 'info')", 'old_age_rates_replaced', "{count(distinct (basis, year, sex))} life
    tables from {min(year)} on end in death rates of zero, or far below those of younger ages, from as early as age
    {min(age)}. These were left out, and the ages below were extended with Kannisto's curve.", area='area_code') }}
from given
where is_left_out
group by area_code
union all
{{ finding('warning', 'old_age_rates_low', "{count(distinct (basis, year, sex))} life tables from {min(year)} on have
    a death rate of zero, or far below those of younger ages, at an age such as {min(age)}. It was kept. If it stands
    for a missing figure, life expectancy is too high: fill it in.", area='area_code') }}
from given
where is_too_low and not is_left_out and age < 95
group by area_code
union all
{{ finding('warning', 'life_expectancy_implausible', "{count(*)} life tables from {min(year)} on give a life expectancy
    under 20 or over 110 years. Check that the rates are per person, not per 1,000, and that they reach old age.",
    area='area_code') }}
from life_tables
where age = 0 and life_expectancy not between 20 and 110
group by area_code
union all
{{ finding('warning', 'life_table_skipped', "The life tables of {min(year)} to {max(year)} were not used: the area has
    merged, its successor has another table, and rates cannot be added up.", area='area_code') }}
from {{ ref('stg_mortality') }}
anti join (
    select
        input_code as area_code,
        year,
        sex
    from given
    where age = 0
) as used using (area_code, year, sex)
where {{ is_table_in_view() }}
group by area_code
union all
{{ finding("if(min(prefectures) < 47, 'warning', 'info')", 'national_life_table_derived', "The nation's life tables for
    {count(distinct year)} years from {min(year)} to {max(year)} were derived from those of {min(prefectures)} of the 47
    prefectures, weighted by population where it is known.", area='area_code') }}
from {{ ref('int_death_rates') }}
inner join life_tables using (area_code, year, sex, basis, age)
where age = 0 and derivation = 'prefectures' and origin = 'prefectures'
group by area_code
union all
{{ finding('warning', 'life_table_held', "The life tables do not span {count(distinct period_start)}
    {string_agg(distinct basis, ' and ' order by basis)} periods, starting {min(period_start)} to {max(period_start)}.
    The nearest table stands in for the missing years, so mortality does not change in them.", 'series', 'area_code') }}
from ratios
inner join {{ ref('int_periods') }} using (series, period_start)
where derivation = 'nearest_table'
group by series, area_code
union all
{{ finding("if(without_disasters, 'info', 'warning')", 'disaster_in_gap', "The life table of {max(disaster_year)} shows
    a disaster. {if(without_disasters, 'It was left out of the gap that future survival ratios carry forward.',
    'Future survival ratios carry it forward; set gap_without_disasters=true to leave it out.')}",
    'series', 'area_code') }}
from {{ ref('int_survival_gaps') }}
where disaster_year is not null
group by series, area_code, without_disasters
union all
{{ finding('info', 'disaster_deaths_left_out', "Deaths in the periods starting {array_to_string(disaster_periods, ', ')}
    were left out of the level of mortality: they were far above the usual, or the population more than halved.",
    'series', 'area_code') }}
from {{ ref('int_mortality_levels') }}
where disaster_periods is not null
union all
{{ finding('warning', 'mortality_level_extreme', "Total deaths put mortality at {mortality_level:.2f} times that of the
    life table of {table_area_code}. Check that the deaths and the population cover the same people, or set
    level_years=0.", 'series', 'area_code') }}
from {{ ref('int_mortality_levels') }}
where mortality_level not between 0.5 and 2
union all
{{ finding('warning', 'survival_ratio_capped', "{count(*)} survival ratios of {area_code} came out above 1 and were
    capped: {array_to_string(list_sort(list(distinct sex || ' into age ' || age_at_end)), ', ')}.
    fct_survival_ratios marks each as is_capped.", 'series', 'area_code') }}
from ratios
where uncapped_ratio > 1 + 1e-12
group by series, area_code
union all
{{ finding('info', 'supplied_survival_held', "The supplied survival ratios end early and are held at their last values
    from {min(period_start)} on.", 'series', 'area_code') }}
from supplied
where derivation = 'supplied_held'
group by series, area_code
union all
{{ finding('warning', 'supplied_survival_spread', "The supplied survival ratios end at {min(supplied_top_age)}+ but the
    population at {max(age_at_end)}+. The open ratio serves each group.", 'series', 'area_code') }}
from supplied
where age_at_end > supplied_top_age
group by series, area_code
union all
{{ finding('warning', 'supplied_survival_unused', "The supplied survival ratios were not used: they match no period of
    a population in this series, or the area has merged.", 'series', 'area_code') }}
from {{ ref('stg_survival_ratios') }}
anti join (
    select
        series,
        input_code as area_code
    from supplied
) as used using (series, area_code)
group by series, area_code
union all
{{ finding('info', 'birth_survival_missing', "{count(*)} areas have no survival ratio from birth to ages 0-4, as none
    was supplied and there is no life table.", 'series') }}
from {{ ref('int_area_schedules') }}
semi join {{ ref('int_series') }} using (series, base_date)
semi join without_births using (series, schedule_code)
group by series
union all
{{ finding('info', 'first_period_partly_observed', "The first projected period reflects mortality observed from
    {period_start} until {least(observed_end, period_end)}. {stand_in}The prefectures {were} adjusted to the nation's
    closed population.", 'series') }}
from first_periods
union all
{{ finding('info', 'cohort_deaths_unused', "The cohort deaths of {min(period_start)} to {max(period_end)} do not enter
    the survival ratios. That needs life tables and a series whose base falls at the start of that span or inside it.
    With base_date set, it needs observed_span_end too.") }}
from {{ ref('int_cohort_mortality') }}
where not exists (
        select 1 from first_periods
        where cohort_years is not null
    )
having count(*) > 0
