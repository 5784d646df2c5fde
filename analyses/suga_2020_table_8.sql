-- Suga and others (2020), table 8: deaths by split_100 in per cent of those by open_85, for municipalities and wards.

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
where area_group = 'municipality_or_ward' and measure in ('deaths_ratio_pct', 'oldest_deaths_ratio_pct')
order by series, measure, period_start, rank
