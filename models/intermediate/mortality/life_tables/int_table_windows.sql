-- The life tables behind each period that is needed: one for each calendar year from its start to its end.
-- Years outside the area's tables take the nearest one, and the period is then not `is_covered`.
{% set years = step_years() %}

with period_ends as (
    select
        series,
        period_end,
        basis
    from {{ ref('int_periods') }}
    union distinct
    select
        series,
        base_date as period_end,
        'observed' as basis
    from {{ ref('int_projection_origins') }}
    where is_backtest
),

needed as (
    select
        area_code,
        sex,
        period_end,
        basis
    from {{ ref('int_table_areas') }}
    inner join period_ends using (series)
    where reference_code is null
        or (
            (basis = 'observed' or has_projection)
            and year(period_end) - {{ years }} >= first_year
            and year(period_end - 1) <= last_year
        )
    union distinct
    select
        unnest([area_code, reference_code]) as area_code,
        sex,
        {{ steps_after('gap_end', '-back.periods') }} as period_end,
        'observed' as basis
    from {{ ref('int_table_areas') }}
    cross join range(gap_periods) as back (periods)
    where reference_code is not null
),

tracks as (
    select
        area_code,
        sex,
        track,
        min(year) as first_year,
        max(year) as last_year
    from {{ ref('int_table_years') }}
    group by all
),

-- Years in which the nation has only its prefectures to go on.
derived_years as (
    select
        area_code,
        sex,
        year,
        max(prefectures) = 47 as is_whole
    from {{ ref('int_death_rates') }}
    where age = 0 and basis = 'observed'
    group by all
    having bool_and(derivation = 'prefectures')
),

-- The difference between two sources would pass for a change in every prefecture's gap. So the nation's observed
-- period rests on its prefectures throughout if any year of it does, or if an earlier year rests on all 47.
windows as (
    select
        needed.*,
        tracks.* exclude (area_code, sex),
        year(period_end) - {{ years }} as start_year,
        start_year >= first_year and year(period_end - 1) <= last_year as is_covered
    from needed
    inner join tracks using (area_code, sex)
    where track in ('observed', basis)
        or (track = 'prefectures' and basis = 'observed' and is_covered and exists (
            select 1 from derived_years as derived
            where derived.area_code = needed.area_code
                and derived.sex = needed.sex
                and derived.year <= year(needed.period_end - 1)
                and (derived.is_whole or derived.year >= year(needed.period_end) - {{ years }})
        ))
    qualify row_number() over (partition by area_code, sex, period_end, basis order by track = 'observed') = 1
)

select
    windows.area_code,
    windows.sex,
    period_end,
    windows.basis,
    is_covered,
    {{ earlier_year_weight('period_end') }} as earlier_weight,
    cast(years_on as integer) as years_on,
    weight,
    above,
    coalesce(usual_above, above) as usual_above,
    not bool_or(is_interpolated) over same_window as is_yearly,
    -- Nothing later than the period went into it.
    is_covered and not bool_or(
        (tables.basis = 'projected' and year <= year(period_end - 1)) or (is_interpolated and years_on = {{ years }})
    ) over same_window as is_measured,
    max(year) filter (where is_disaster) over same_window as disaster_year
from windows
cross join {{ ref('stg_settings') }} as settings
cross join generate_series(0, {{ years }}) as offsets (years_on)
inner join {{ ref('int_table_years') }} as tables
    on windows.area_code = tables.area_code
        and windows.sex = tables.sex
        and windows.track = tables.track
        and least(greatest(start_year + years_on, first_year), last_year) = tables.year
window same_window as (partition by windows.area_code, windows.sex, period_end, windows.basis)
