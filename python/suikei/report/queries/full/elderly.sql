select
    change.area_code,
    series,
    year(period_start) as year_from,
    year(period_end) as year_to,
    basis = 'projected' as is_projected,
    has_own_life_table,
    change.warning,
    reference.area_name as reference_name,
    change.reference_area_code = change.area_code as is_reference,
    round(national_entry_pct, 2) as national_entry,
    round(national_deaths_pct, 2) as national_deaths,
    round(regional_entry_pct, 2) as regional_entry,
    round(death_structure_pct, 2) as death_structure,
    round(death_survival_pct, 2) as death_survival,
    round(migration_pct, 2) as migration,
    round(change_pct, 2) as net,
    whole(change_persons) as net_persons
from marts.fct_elderly_change as change
semi join full_areas using (area_code)
left join marts.dim_areas as reference on change.reference_area_code = reference.area_code
where is_on_chain and change_pct is not null
order by change.area_code, series, period_start
