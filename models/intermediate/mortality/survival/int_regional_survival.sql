-- Survival ratios of the nation and the prefectures, and of any area with life tables that has no ancestor with them.
-- A prefecture takes its own tables where they cover the period. Otherwise it takes the nation's ratio times
--
--   RT = 1 + (1 - years from the base to the period's end / 60) δ,
--
-- so that the gap δ halves in 30 years and is gone after 60. Supplied ratios win at both levels.
{% set cell = 'series, area_code, period_start, sex, age_at_end' %}

with supplied as (
    select
        {{ cell }},
        survival_ratio,
        derivation,
        area_code as source_area_code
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
        table_ratios.derivation,
        table_areas.area_code as source_area_code
    from {{ ref('int_table_areas') }} as table_areas
    inner join {{ ref('int_periods') }} as periods using (series)
    inner join {{ ref('int_table_ratios') }} as table_ratios using (area_code, sex, period_end, basis)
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
    where area_code in (
            select area_code from {{ ref('int_areas') }} as areas
            where level in ('nation', 'prefecture')
            union all
            select area_code from {{ ref('int_table_areas') }} as table_areas
            where not is_local
        )
    union all by name
    select * from from_tables
    anti join supplied using ({{ cell }})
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
        if(
            periods.basis = 'observed', 1,
            greatest(1 - {{ step_years() }} * periods.step / (2 * settings.gap_halving_years), 0)
        ) as gap_left,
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
        end as derivation,
        if(has_gap, areas.area_code, nations.source_area_code) as source_area_code
    from direct as nations
    inner join {{ ref('int_areas') }} as parents on nations.area_code = parents.area_code and parents.level = 'nation'
    inner join {{ ref('int_areas') }} as areas on nations.area_code = areas.parent_code and areas.level = 'prefecture'
    inner join {{ ref('int_periods') }} as periods using (series, period_start)
    left join {{ ref('int_table_areas') }} as table_areas
        on nations.series = table_areas.series
            and areas.area_code = table_areas.area_code
            and nations.sex = table_areas.sex
    left join {{ ref('int_survival_gaps') }} as gaps
        on nations.series = gaps.series
            and areas.area_code = gaps.area_code
            and nations.sex = gaps.sex
            and nations.age_at_end = gaps.age_at_end
            and (nations.age_at_end = periods.top_age) = gaps.is_open
    left join {{ ref('int_mortality_levels') }} as levels
        on nations.series = levels.series and areas.area_code = levels.area_code and levels.exponent is not null
    cross join {{ ref('stg_settings') }} as settings
),

ratios as (
    select * from direct
    union all by name
    select * exclude (has_gap, has_level, gap_left) from from_nation
    anti join direct using ({{ cell }})
)

select
    * exclude (survival_ratio),
    least(survival_ratio, 1) as survival_ratio,
    survival_ratio as uncapped_ratio
from ratios
