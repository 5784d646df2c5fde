-- Why does one town's elderly population change: people turning 65, deaths or moves?
select
    year(period_start) as from_year,
    basis,
    round(national_entry_persons + regional_entry_persons)::bigint as turning_65,
    round(national_deaths_persons + death_structure_persons + death_survival_persons)::bigint as deaths,
    round(migration_persons)::bigint as moves,
    round(change_persons)::bigint as net_change
from marts.fct_elderly_change
where series = 'simulated_census' and area_code = '92201' and is_on_chain
order by period_start
