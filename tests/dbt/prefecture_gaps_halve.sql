-- In the period that ends `gap_halving_years` after the base, a prefecture's gap to the nation is half that of the
-- period that ends at the base. Gaps that were capped, or measured without a disaster year, are exempt.
with ratios as (
    select * from {{ ref('fct_survival_ratios') }}
    where level in ('nation', 'prefecture') and not is_capped
),

gaps as (
    select
        own.*,
        periods.step,
        nation.origin as national_origin,
        own.survival_ratio / nullif(nation.survival_ratio, 0) - 1 as gap
    from ratios as own
    inner join {{ ref('int_periods') }} as periods using (series, period_start)
    inner join {{ ref('dim_areas') }} as areas using (area_code)
    inner join ratios as nation
        on
            own.series = nation.series
            and areas.parent_code = nation.area_code
            and own.period_start = nation.period_start
            and own.sex = nation.sex
            and own.age_at_end = nation.age_at_end
)

select
    later.*,
    observed.gap as observed_gap
from gaps as later
inner join gaps as observed using (series, area_code, sex, age_at_end, is_open)
inner join {{ ref('int_table_areas') }} as table_areas using (series, area_code, sex)
inner join {{ ref('int_survival_gaps') }} as measured using (series, area_code, sex, age_at_end, is_open)
cross join {{ ref('stg_settings') }} as settings
where
    later.origin = 'converging_gap'
    and {{ step_years() }} * later.step = settings.gap_halving_years
    and observed.period_end = table_areas.gap_end
    and observed.basis = 'observed'
    and observed.origin in ('yearly_tables', 'end_tables')
    and observed.national_origin in ('yearly_tables', 'end_tables')
    and not (measured.without_disasters and measured.disaster_year is not null)
    and abs(later.gap - observed.gap / 2) > 1e-12 * (1 + abs(observed.gap))
