-- Suga and others (2020), table 10b: the index and growth of deaths, for municipalities and wards.

select
    series,
    measure,
    period_start,
    rank,
    area_name,
    value,
    group_mean,
    group_standard_deviation,
    group_interquartile_range
from {{ ref('fct_death_rankings') }}
inner join {{ ref('dim_areas') }} using (area_code)
where area_group = 'municipality_or_ward' and method = 'open_85' and measure in ('deaths_index', 'growth_pct')
order by series, measure, period_start, rank
