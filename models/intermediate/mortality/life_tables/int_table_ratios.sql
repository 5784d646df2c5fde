-- Five-year survival ratios straight from an area's life tables, for the five years up to each date that is needed.
--
--   yearly_tables  S = product over the five years of (w s(earlier calendar year) + (1 - w) s(later one)), where s is
--                  the one-year survival of the cohort as it ages, and w = 1 - γ for years that start in October.
--   end_tables     where tables are not yearly: the mean of 5L(x) / 5L(x - 5) in the first and the last year.
--
-- Years outside the area's tables take the nearest one, and the period is then not `is_covered`.

with table_years as (
    select * from {{ ref('int_table_years') }}
),

rates as (
    select * from {{ ref('int_death_rates') }}
),

table_areas as (
    select * from {{ ref('int_table_areas') }}
),

periods as (
    select * from {{ ref('int_periods') }}
),

settings as (
    select * from {{ ref('stg_settings') }}
),

cells as (
    select distinct
        ages.age_at_end::integer as age_at_end,
        ages.age_at_end = tops.top_age as is_open
    from (select distinct top_age from periods) as tops
    cross join generate_series(0, {{ oldest_listed_age() }} - 5, 5) as ages (age_at_end)
    where ages.age_at_end <= tops.top_age
),

gap_periods as (
    select
        table_areas.area_code,
        table_areas.reference_code,
        table_areas.sex,
        (table_areas.gap_end - to_years(5 * back.periods::integer))::date as period_end
    from table_areas
    cross join settings
    cross join range(if(table_areas.is_local, settings.local_gap_periods, 1)) as back (periods)
    where table_areas.reference_code is not null
),

needed as (
    select
        table_areas.area_code,
        table_areas.sex,
        periods.period_end,
        periods.basis
    from table_areas
    inner join periods using (series)
    where table_areas.reference_code is null
        or (
            (periods.basis = 'observed' or table_areas.has_projection)
            and year(periods.period_end) - 5 >= table_areas.first_year
            and year(periods.period_end - 1) <= table_areas.last_year
        )
    union distinct
    select
        unnest([area_code, reference_code]) as area_code,
        sex,
        period_end,
        'observed' as basis
    from gap_periods
),

tracks as (
    select
        area_code,
        sex,
        track,
        min(year) as first_year,
        max(year) as last_year
    from table_years
    group by all
),

-- Years in which the nation has only its prefectures to go on.
derived_years as (
    select
        area_code,
        sex,
        year,
        max(prefectures) = 47 as is_whole
    from rates
    where age = 0 and basis = 'observed'
    group by all
    having bool_and(origin = 'prefectures')
),

-- The difference between two sources would pass for a change in every prefecture's gap. So the nation's observed
-- period rests on its prefectures throughout if any year of it does, or if an earlier year rests on all 47.
windows as (
    select
        needed.*,
        tracks.track,
        tracks.first_year,
        tracks.last_year,
        year(needed.period_end) - 5 as start_year,
        start_year >= tracks.first_year and year(needed.period_end - 1) <= tracks.last_year as is_covered,
        {{ earlier_year_weight('needed.period_end') }} as earlier_weight
    from needed
    inner join tracks using (area_code, sex)
    cross join settings
    where tracks.track in ('observed', needed.basis)
        or (tracks.track = 'prefectures' and needed.basis = 'observed' and is_covered and exists (
            select 1 from derived_years as derived
            where derived.area_code = needed.area_code
                and derived.sex = needed.sex
                and derived.year <= year(needed.period_end - 1)
                and (derived.is_whole or derived.year >= year(needed.period_end) - 5)
        ))
    qualify
        row_number() over (
            partition by needed.area_code, needed.sex, needed.period_end, needed.basis
            order by tracks.track = 'observed'
        ) = 1
),

window_tables as (
    select
        windows.area_code,
        windows.sex,
        windows.period_end,
        windows.basis,
        windows.is_covered,
        windows.earlier_weight,
        offsets.years::integer as years,
        table_years.weight,
        table_years.above,
        coalesce(table_years.usual_above, table_years.above) as usual_above,
        not bool_or(table_years.is_interpolated) over same_window as is_yearly,
        max(table_years.year) filter (where table_years.is_disaster) over same_window as disaster_year
    from windows
    cross join range(6) as offsets (years)
    inner join table_years
        on windows.area_code = table_years.area_code
            and windows.sex = table_years.sex
            and windows.track = table_years.track
            and least(greatest(windows.start_year + offsets.years, windows.first_year), windows.last_year)
            = table_years.year
    window same_window as (partition by windows.area_code, windows.sex, windows.period_end, windows.basis)
),

from_ends as (
    select
        area_code,
        sex,
        period_end,
        basis,
        age_at_end,
        is_open,
        is_covered,
        is_yearly,
        disaster_year,
        sum(weight / 2 * {{ stationary_survival('above', 'age_at_end - 5', 'is_open', 5) }}) as end_tables_ratio,
        sum(weight * {{ stationary_survival('above', 'age_at_end - 5', 'is_open', 5) }})
        filter (where years = 5) as last_table_ratio
    from window_tables
    cross join cells
    where years in (0, 5)
    group by all
),

-- A calendar year serves the end of one of the five years and the start of the next.
year_parts as (
    select
        window_tables.*,
        years - parts.is_later as cohort_year,
        abs(parts.is_later - earlier_weight) as part_weight
    from window_tables
    cross join (values (0), (1)) as parts (is_later)
    where is_yearly and cohort_year between 0 and 4 and part_weight > 0
),

one_year_ratios as (
    select
        area_code,
        sex,
        period_end,
        basis,
        age_at_end,
        is_open,
        cohort_year,
        sum(part_weight * {{ stationary_survival('above', 'age_at_end - 5 + cohort_year', 'is_open', 1) }}) as ratio,
        sum(part_weight * {{ stationary_survival('usual_above', 'age_at_end - 5 + cohort_year', 'is_open', 1) }})
            as usual_ratio
    from year_parts
    cross join cells
    group by all
),

along_cohorts as (
    select
        area_code,
        sex,
        period_end,
        basis,
        age_at_end,
        is_open,
        product(ratio order by cohort_year) as ratio,
        product(usual_ratio order by cohort_year) as usual_ratio
    from one_year_ratios
    group by all
)

select
    from_ends.* exclude (is_yearly),
    -- Rounding alone can take a ratio without deaths past 1.
    least(coalesce(along_cohorts.ratio, from_ends.end_tables_ratio), 1) as ratio,
    least(coalesce(along_cohorts.usual_ratio, from_ends.end_tables_ratio), 1) as usual_ratio,
    case
        when not from_ends.is_covered then 'nearest_table'
        when from_ends.is_yearly then 'yearly_tables'
        else 'end_tables'
    end as origin
from from_ends
left join along_cohorts using (area_code, sex, period_end, basis, age_at_end, is_open)
