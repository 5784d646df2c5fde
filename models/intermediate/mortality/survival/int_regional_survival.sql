-- Survival ratios of the nation and the prefectures, and of any area with life tables that has no ancestor with them.
-- A prefecture takes its own tables where they cover the period. Otherwise it takes the nation's ratio times
--
--   RT = 1 + (1 - years from the base to the period's end / 60) δ,
--
-- so that the gap δ halves in 30 years and is gone after 60. Supplied ratios win at both levels.

with periods as (
    select * from {{ ref('int_periods') }}
),

areas as (
    select * from {{ ref('int_areas') }}
),

table_areas as (
    select * from {{ ref('int_table_areas') }}
),

table_ratios as (
    select * from {{ ref('int_table_ratios') }}
),

gaps as (
    select * from {{ ref('int_survival_gaps') }}
),

levels as (
    select * from {{ ref('int_mortality_levels') }}
),

settings as (
    select * from {{ ref('stg_settings') }}
),

supplied as (
    select
        series,
        area_code,
        period_start,
        sex,
        age_at_end,
        survival_ratio,
        null::double as end_tables_ratio,
        origin,
        area_code as source_area_code,
        true as is_supplied
    from {{ ref('int_supplied_survival') }}
),

from_tables as (
    select
        periods.series,
        table_areas.area_code,
        periods.period_start,
        table_areas.sex,
        table_ratios.age_at_end,
        table_ratios.ratio as survival_ratio,
        table_ratios.end_tables_ratio,
        table_ratios.origin,
        table_areas.area_code as source_area_code,
        false as is_supplied
    from table_areas
    inner join periods using (series)
    inner join table_ratios using (area_code, sex, period_end, basis)
    where table_ratios.age_at_end <= periods.top_age
        and table_ratios.is_open = (table_ratios.age_at_end = periods.top_age)
        and not table_areas.is_local
        and (
            table_areas.reference_code is null
            or (table_ratios.is_covered and (periods.basis = 'observed' or table_areas.has_projection))
        )
),

direct as (
    select * from supplied
    union all
    select * from from_tables
),

nations as (
    select * from direct
    where
        area_code in (
            select area_code from areas
            where level = 'nation'
        )
    qualify
        row_number() over (
            partition by series, area_code, period_start, sex, age_at_end order by is_supplied desc
        ) = 1
),

from_nation as (
    select
        nations.series,
        areas.area_code,
        nations.period_start,
        nations.sex,
        nations.age_at_end,
        -- A past before the prefecture's first table is simply the nation's.
        gaps.area_code is not null
        and periods.period_end >= least(table_areas.base_date, make_date(table_areas.first_year, 1, 1)) as has_gap,
        coalesce(
            periods.period_end > levels.applies_after and nations.age_at_end > settings.local_survival_age, false
        ) as has_level,
        if(periods.basis = 'observed', 1, greatest(1 - 5 * periods.step / (2 * settings.gap_halving_years), 0))
            as gap_left,
        case
            when has_gap then nations.survival_ratio * (1 + gap_left * (gaps.relative_survival - 1))
            when has_level then pow(nations.survival_ratio, levels.exponent)
            else nations.survival_ratio
        end as survival_ratio,
        if(has_gap or has_level, null, nations.end_tables_ratio) as end_tables_ratio,
        case
            when has_gap then if(periods.basis = 'observed', 'constant_gap', 'converging_gap')
            when has_level then 'total_deaths'
            else 'inherited'
        end as origin,
        if(has_gap, areas.area_code, nations.source_area_code) as source_area_code
    from nations
    inner join areas on nations.area_code = areas.parent_code and areas.level = 'prefecture'
    inner join periods using (series, period_start)
    left join table_areas
        on nations.series = table_areas.series
            and areas.area_code = table_areas.area_code
            and nations.sex = table_areas.sex
    left join gaps
        on nations.series = gaps.series
            and areas.area_code = gaps.area_code
            and nations.sex = gaps.sex
            and nations.age_at_end = gaps.age_at_end
            and (nations.age_at_end = periods.top_age) = gaps.is_open
    left join levels
        on nations.series = levels.series and areas.area_code = levels.area_code and levels.exponent is not null
    cross join settings
),

candidates as (
    select
        *,
        1 as priority
    from supplied
    where
        area_code in (
            select area_code from areas
            where level in ('nation', 'prefecture')
            union all
            select area_code from table_areas
            where not is_local
        )
    union all by name
    select
        *,
        2 as priority
    from from_tables
    union all by name
    select
        * exclude (has_gap, has_level, gap_left),
        3 as priority
    from from_nation
)

select
    * exclude (priority, is_supplied, survival_ratio),
    least(survival_ratio, 1) as survival_ratio,
    survival_ratio as uncapped_ratio
from candidates
qualify row_number() over (partition by series, area_code, period_start, sex, age_at_end order by priority) = 1
