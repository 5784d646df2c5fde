-- What the life tables and survival ratios extended, held, capped or left out.

with mortality as (
    select * from {{ ref('stg_mortality') }}
),

supplied_input as (
    select * from {{ ref('stg_survival_ratios') }}
),

rates as (
    select * from {{ ref('int_death_rates') }}
    where age = 0
),

life_tables as (
    select * from {{ ref('fct_life_tables') }}
),

ratios as (
    select * from {{ ref('fct_survival_ratios') }}
),

gaps as (
    select * from {{ ref('int_survival_gaps') }}
),

supplied as (
    select * from {{ ref('int_supplied_survival') }}
),

levels as (
    select * from {{ ref('int_mortality_levels') }}
),

spans as (
    select * from {{ ref('int_observed_spans') }}
),

first_period as (
    select * from {{ ref('int_first_period_survival') }}
),

cohort_mortality as (
    select * from {{ ref('fct_cohort_mortality') }}
),

settings as (
    select * from {{ ref('stg_settings') }}
),

unused_tables as (
    select distinct
        mortality.area_code,
        mortality.year
    from mortality
    anti join rates
        on mortality.area_code = rates.input_code and mortality.year = rates.year and mortality.sex = rates.sex
    cross join settings
    where mortality.basis = 'projected' or coalesce(make_date(mortality.year, 7, 1) <= settings.base_date, true)
),

derived_years as (
    select
        rates.area_code,
        rates.year,
        rates.prefectures
    from rates
    semi join life_tables using (area_code, year, sex, basis, origin)
    where rates.origin = 'prefectures'
),

without_births as (
    select
        series,
        area_code
    from ratios
    where age_at_end <= 5 and series in (select series from supplied)
    group by series, area_code, period_start, sex
    having min(age_at_end) > 0
),

findings (severity, kind, series, area_code, message) as (
    select
        'info',
        'life_table_closed',
        null,
        null,
        format(
            '{} life tables had no rate for an open age group and were closed with Kannisto''s curve.',
            count(*)
        )
    from life_tables
    where is_extrapolated and age_to is null
    having count(*) > 0

    union all
    select
        'warning',
        'life_expectancy_implausible',
        null,
        area_code,
        format(
            '{} life tables from {} on give a life expectancy under 20 or over 110 years. Check that the rates are '
            || 'per person, not per 1,000, and that they reach old age.',
            count(*), min(year)
        )
    from life_tables
    where age = 0 and life_expectancy not between 20 and 110
    group by area_code

    union all
    select
        'warning',
        'life_table_skipped',
        null,
        area_code,
        format(
            'The life tables of {} to {} were not used: the area has merged, its successor has another table, and '
            || 'rates cannot be added up.', min(year), max(year)
        )
    from unused_tables
    group by area_code

    union all
    select
        if(min(prefectures) < 47, 'warning', 'info'),
        'national_life_table_derived',
        null,
        area_code,
        format(
            'The nation''s life tables for {} years from {} to {} were derived from those of {} of the 47 prefectures, '
            || 'weighted by population where it is known.', count(distinct year), min(year), max(year), min(prefectures)
        )
    from derived_years
    group by area_code

    union all
    select
        'warning',
        'life_table_held',
        series,
        area_code,
        format(
            'The life tables do not span {} {} periods, starting {} to {}. The nearest table stands in for the missing '
            || 'years, so mortality does not change in them.',
            count(distinct period_start), string_agg(distinct basis, ' and ' order by basis),
            min(period_start), max(period_start)
        )
    from ratios
    where origin = 'nearest_table'
    group by series, area_code

    union all
    select
        if(without_disasters, 'info', 'warning'),
        'disaster_in_gap',
        series,
        area_code,
        format(
            'The life table of {} shows a disaster. {}', max(disaster_year), if(
                without_disasters,
                'It was left out of the gap that future survival ratios carry forward.',
                'Future survival ratios carry it forward; set gap_without_disasters=true to leave it out.'
            )
        )
    from gaps
    where disaster_year is not null
    group by series, area_code, without_disasters

    union all
    select
        'info',
        'disaster_deaths_left_out',
        series,
        area_code,
        format(
            'Deaths in the periods starting {} were left out of the level of mortality: they were far above the '
            || 'usual, or the population more than halved.',
            array_to_string(disaster_periods, ', ')
        )
    from levels
    where disaster_periods is not null

    union all
    select
        'warning',
        'mortality_level_extreme',
        series,
        area_code,
        format(
            'Total deaths put mortality at {:.2f} times that of the life table of {}. Check that the deaths and the '
            || 'population cover the same people, or set level_years=0.',
            mortality_level, table_area_code
        )
    from levels
    where mortality_level not between 0.5 and 2

    union all
    select
        'warning',
        'survival_ratio_capped',
        series,
        area_code,
        format(
            '{} survival ratios came out above 1 and were capped: {}. fct_survival_ratios marks each as is_capped.',
            count(*), array_to_string(list_sort(list(distinct format('{} into age {}', sex, age_at_end))), ', ')
        )
    from ratios
    where is_capped
    group by series, area_code

    union all
    select
        'info',
        'supplied_survival_held',
        series,
        area_code,
        format(
            'The supplied survival ratios end early and are held at their last values from {} on.', min(period_start)
        )
    from supplied
    where origin = 'supplied_held'
    group by series, area_code

    union all
    select
        'warning',
        'supplied_survival_spread',
        series,
        area_code,
        format(
            'The supplied survival ratios end at {}+ but the population at {}+. The open ratio serves each group.',
            min(supplied_top_age), max(age_at_end)
        )
    from supplied
    where age_at_end > supplied_top_age
    group by series, area_code

    union all
    select
        'warning',
        'supplied_survival_unused',
        series,
        area_code,
        'The supplied survival ratios were not used: they match no period of a population in this series, or the '
        || 'area has merged.'
    from (
        select distinct
            series,
            area_code
        from supplied_input
    ) as given
    anti join supplied on given.series = supplied.series and given.area_code = supplied.input_code

    union all
    select
        'info',
        'birth_survival_missing',
        series,
        null,
        format(
            '{} areas have no survival ratio from birth to ages 0-4, as none was supplied and there is no life table.',
            count(distinct area_code)
        )
    from without_births
    group by series

    union all
    select
        'info',
        'first_period_partly_observed',
        series,
        null,
        format(
            'The first projected period reflects mortality observed from {} until {}. {}{}',
            spans.period_start, least(spans.observed_end, spans.period_end),
            if(
                bool_and(first_period.has_tables), '',
                'The prefectures'' life tables do not span that time; their cohort deaths stand in if all have them, '
                || 'else their long-run gaps. '
            ),
            if(
                bool_or(first_period.is_adjusted),
                'The prefectures were adjusted to the nation''s closed population.',
                'The prefectures were not adjusted to the nation''s closed population.'
            )
        )
    from spans
    inner join first_period using (series)
    group by series, spans.period_start, spans.period_end, spans.observed_end

    union all
    select
        'info',
        'cohort_deaths_unused',
        null,
        null,
        format(
            'The cohort deaths of {} to {} do not enter the survival ratios. That needs life tables and a series whose '
            || 'base falls at the start of that span or inside it. With base_date set, it needs observed_span_end too.',
            min(period_start), max(period_end)
        )
    from cohort_mortality
    where
        not exists (
            select 1 from spans inner join first_period using (series)
            where spans.cohort_years is not null
        )
    having count(*) > 0
)

select
    severity,
    kind,
    series::varchar as series,
    area_code::varchar as area_code,
    message
from findings
