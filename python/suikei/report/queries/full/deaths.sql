select
    area_code,
    series,
    method,
    year(period_start) as year_from,
    year(period_end) as year_to,
    period_start,
    origin,
    whole(deaths) as deaths,
    few(deaths_per_year) as per_year,
    round(crude_rate, 1) as crude_rate,
    is_peak,
    warning
from page_deaths
semi join full_areas using (area_code)
order by area_code, series, period_start
