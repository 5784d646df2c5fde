-- The six factors add up to the change, and so do the two subtotals. Migration is the sum of its two parts, and a
-- reference region has no regional factors. A null factor has nothing to check.
-- The bound is 1e-8 points, widened only where a nearly empty area makes the per cents themselves huge.

select
    series,
    area_code,
    period_start
from {{ ref('fct_elderly_change') }}
where
    greatest(
        abs(
            national_entry_pct + national_deaths_pct + regional_entry_pct
            + death_structure_pct + death_survival_pct + migration_pct - change_pct
        ),
        abs(national_pct + regional_pct - change_pct),
        abs(migration_structure_pct + migration_rate_pct - migration_pct),
        if(
            area_code = reference_area_code,
            greatest(abs(regional_entry_pct), abs(death_structure_pct), abs(death_survival_pct), abs(migration_pct)),
            0
        )
    ) > greatest(1e-8, 1e-13 * greatest(abs(change_pct), abs(migration_structure_pct), abs(national_deaths_pct)))
