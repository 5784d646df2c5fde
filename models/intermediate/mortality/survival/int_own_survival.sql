-- Survival ratios of every area that has something of its own to go on. All others inherit in fct_survival_ratios.
-- Below the prefecture, and from `local_survival_age` up:
--
--   with life tables   its own where they cover the period, else the prefecture's ratio × θ;
--   with total deaths  the borrowed ratio ^ exponent;
--   with cohort deaths in a partly observed period, the prefecture's ratio × the product over the five years of
--                      (observed share × R ^ (1 / span) + unobserved share × θ ^ (1/5)).

with regional as (
    select * from {{ ref('int_regional_survival') }}
),

first_period as (
    select * from {{ ref('int_first_period_survival') }}
),

supplied as (
    select * from {{ ref('int_supplied_survival') }}
),

table_areas as (
    select * from {{ ref('int_table_areas') }}
),

table_ratios as (
    select * from {{ ref('int_table_ratios') }}
    where is_covered
),

gaps as (
    select * from {{ ref('int_survival_gaps') }}
),

levels as (
    select * from {{ ref('int_mortality_levels') }}
    where exponent is not null
),

cohort_survival as (
    select * from {{ ref('int_cohort_survival') }}
),

periods as (
    select * from {{ ref('int_periods') }}
),

lineage as (
    select * from {{ ref('int_area_lineage') }}
),

settings as (
    select * from {{ ref('stg_settings') }}
),

regions as (
    select
        series,
        area_code,
        period_start,
        sex,
        age_at_end,
        coalesce(first_period.uncapped_ratio, regional.uncapped_ratio) as uncapped_ratio,
        if(first_period.series is null, regional.end_tables_ratio, null) as end_tables_ratio,
        if(first_period.series is null, regional.origin, 'partly_observed') as origin,
        regional.source_area_code
    from regional
    left join first_period using (series, area_code, period_start, sex, age_at_end)
),

from_local_tables as (
    select
        regions.series,
        table_areas.area_code,
        regions.period_start,
        regions.sex,
        regions.age_at_end,
        coalesce(own.ratio, least(regions.uncapped_ratio, 1) * gaps.relative_survival) as uncapped_ratio,
        own.end_tables_ratio,
        coalesce(own.origin, 'constant_gap') as origin,
        table_areas.area_code as source_area_code
    from table_areas
    inner join regions
        on table_areas.series = regions.series
            and table_areas.reference_code = regions.area_code
            and table_areas.sex = regions.sex
    inner join periods on regions.series = periods.series and regions.period_start = periods.period_start
    inner join gaps
        on regions.series = gaps.series
            and table_areas.area_code = gaps.area_code
            and regions.sex = gaps.sex
            and regions.age_at_end = gaps.age_at_end
            and (regions.age_at_end = periods.top_age) = gaps.is_open
    left join table_ratios as own
        on gaps.area_code = own.area_code
            and gaps.sex = own.sex
            and gaps.age_at_end = own.age_at_end
            and gaps.is_open = own.is_open
            and periods.period_end = own.period_end
            and periods.basis = own.basis
    cross join settings
    where
        table_areas.is_local and (
            own.ratio is not null
            or (
                regions.age_at_end > settings.local_survival_age
                and periods.period_end >= least(table_areas.base_date, make_date(table_areas.first_year, 1, 1))
            )
        )
),

sources as (
    select * from regions
    union all by name
    select * from from_local_tables
    anti join supplied using (series, area_code, period_start, sex, age_at_end)
    union all by name
    select
        series,
        area_code,
        period_start,
        sex,
        age_at_end,
        survival_ratio as uncapped_ratio,
        origin,
        area_code as source_area_code
    from supplied
    anti join regions using (series, area_code, period_start, sex, age_at_end)
),

source_areas as (
    select distinct
        series,
        area_code
    from sources
),

-- Where an area's own ratios leave out an age or a period, the nearest ancestor's fill it.
filled as (
    select
        source_areas.series,
        source_areas.area_code as filled_code,
        sources.* exclude (series, area_code),
        sources.area_code as given_code
    from source_areas
    inner join lineage using (area_code)
    inner join sources on source_areas.series = sources.series and lineage.ancestor_code = sources.area_code
    qualify
        row_number() over (
            partition by source_areas.series, filled_code, sources.period_start, sources.sex, sources.age_at_end
            order by lineage.distance
        ) = 1
),

own_areas as (
    select
        series,
        area_code
    from source_areas
    union distinct
    select
        series,
        area_code
    from levels
    union distinct
    select
        series,
        area_code
    from cohort_survival
),

nearest as (
    select
        own_areas.series,
        own_areas.area_code,
        arg_min(source_areas.area_code, lineage.distance) as filled_code
    from own_areas
    inner join lineage using (area_code)
    inner join source_areas on own_areas.series = source_areas.series and lineage.ancestor_code = source_areas.area_code
    group by all
),

known_exponents as (
    select
        series,
        area_code,
        exponent,
        applies_after
    from levels
    union distinct
    select
        series,
        area_code,
        1 as exponent,
        null as applies_after
    from table_areas
),

-- An area's level is the nearest one above it, unless a life table is nearer.
exponents as (
    select
        own_areas.series,
        own_areas.area_code,
        arg_min(known.exponent, (lineage.distance, known.exponent)) as exponent,
        max(known.applies_after) as applies_after
    from own_areas
    inner join lineage using (area_code)
    inner join known_exponents as known on own_areas.series = known.series and lineage.ancestor_code = known.area_code
    group by all
),

long_run as (
    select
        nearest.series,
        nearest.area_code,
        filled.period_start,
        filled.sex,
        filled.age_at_end,
        filled.given_code = nearest.area_code as is_own,
        not is_own
        and filled.age_at_end > settings.local_survival_age
        and coalesce(periods.period_end > own.applies_after, false) as has_level,
        case
            when is_own then filled.uncapped_ratio
            when has_level then pow(least(filled.uncapped_ratio, 1), own.exponent / coalesce(above.exponent, 1))
            else least(filled.uncapped_ratio, 1)
        end as uncapped_ratio,
        if(has_level, null, filled.end_tables_ratio) as end_tables_ratio,
        case when is_own then filled.origin when has_level then 'total_deaths' else 'inherited' end as origin,
        filled.source_area_code,
        filled.origin in ('supplied', 'supplied_held') as rests_on_supplied
    from nearest
    inner join filled using (series, filled_code)
    inner join periods using (series, period_start)
    left join exponents as own using (series, area_code)
    left join exponents as above on filled.series = above.series and filled.given_code = above.area_code
    cross join settings
),

shocks as (
    select
        long_run.series,
        long_run.area_code,
        long_run.period_start,
        long_run.sex,
        long_run.age_at_end,
        long_run.uncapped_ratio / prefecture.survival_ratio as theta,
        list_product(list_transform(
            prefecture.observed_shares,
            lambda share: pow(theta, 1 / 5) + share * (cohort_survival.yearly_relative - pow(theta, 1 / 5))
        )) / theta as factor
    from long_run
    inner join cohort_survival using (series, area_code, sex, age_at_end)
    inner join first_period as prefecture
        on long_run.series = prefecture.series
            and cohort_survival.reference_code = prefecture.area_code
            and long_run.period_start = prefecture.period_start
            and long_run.sex = prefecture.sex
            and long_run.age_at_end = prefecture.age_at_end
    where long_run.uncapped_ratio > 0 and prefecture.survival_ratio > 0
),

-- An area without cohort deaths shares the shock of its nearest ancestor that has them.
nearest_shocks as (
    select
        shocks.series,
        lineage.area_code,
        shocks.period_start,
        shocks.sex,
        shocks.age_at_end,
        arg_min(shocks.factor, lineage.distance) as factor
    from shocks
    inner join lineage on shocks.area_code = lineage.ancestor_code
    semi join own_areas on shocks.series = own_areas.series and lineage.area_code = own_areas.area_code
    group by all
)

select
    series,
    area_code,
    period_start,
    sex,
    age_at_end,
    nearest_shocks.factor is not null and not long_run.rests_on_supplied as is_shocked,
    long_run.uncapped_ratio * if(is_shocked, nearest_shocks.factor, 1) as uncapped_ratio,
    if(is_shocked, null, long_run.end_tables_ratio) as end_tables_ratio,
    if(is_shocked, 'partly_observed', long_run.origin) as origin,
    long_run.source_area_code
from long_run
left join nearest_shocks using (series, area_code, period_start, sex, age_at_end)
