-- Survival relative to the reference area, from life tables: 1 + δ for a prefecture, in the last observed period, and
-- θ for a local area, as the mean over the last four. Tables that span no whole period are compared in their last year.

with table_ratios as (
    select * from {{ ref('int_table_ratios') }}
    where basis = 'observed'
),

settings as (
    select
        coalesce(
            gap_without_disasters,
            level_years > 0 and exists (select 1 from {{ ref('stg_deaths') }})
        ) as without_disasters
    from {{ ref('stg_settings') }}
),

compared as (
    select
        table_areas.series,
        own.area_code,
        own.sex,
        own.age_at_end,
        own.is_open,
        own.is_covered,
        -- Like with like: a municipality that has its prefecture's tables every fifth year has θ = 1.
        table_areas.is_local and own.derivation != reference.derivation as by_end_tables,
        if(by_end_tables, null, greatest(own.disaster_year, reference.disaster_year)) as disaster_year,
        settings.without_disasters,
        case
            when not (own.is_covered and reference.is_covered)
                then own.last_table_ratio / nullif(reference.last_table_ratio, 0)
            when by_end_tables then own.end_tables_ratio / nullif(reference.end_tables_ratio, 0)
            when settings.without_disasters then own.usual_ratio / nullif(reference.usual_ratio, 0)
            else own.ratio / nullif(reference.ratio, 0)
        end as relative_survival
    from {{ ref('int_table_areas') }} as table_areas
    cross join settings
    cross join range(table_areas.gap_periods) as back (periods)
    inner join table_ratios as own
        on table_areas.area_code = own.area_code
            and table_areas.sex = own.sex
            and {{ steps_after('table_areas.gap_end', '-back.periods') }} = own.period_end
    inner join table_ratios as reference
        on table_areas.reference_code = reference.area_code
            and own.sex = reference.sex
            and own.period_end = reference.period_end
            and own.age_at_end = reference.age_at_end
            and own.is_open = reference.is_open
    where own.is_covered or back.periods = 0
)

select
    series,
    area_code,
    sex,
    age_at_end,
    is_open,
    coalesce(avg(relative_survival), 1) as relative_survival,
    max(disaster_year) filter (where is_covered) as disaster_year,
    bool_or(without_disasters) as without_disasters
from compared
group by all
