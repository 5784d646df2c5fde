select
    area_code,
    series,
    method,
    year(period_start) as year_from,
    year(period_end) as year_to,
    period_start,
    origin,
    warning,
    few(births / years) as births,
    few(deaths / years) as deaths,
    few(natural_change / years) as natural_change,
    few(net_migration / years) as net_migration,
    few((population_end - population_start) / years) as net
from marts.fct_population_balance
semi join full_areas using (area_code)
where is_headline and scenario = 'baseline'
order by area_code, series, period_start
