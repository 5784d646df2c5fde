-- Suga and others (2020), table 10a: the index and growth of deaths, for prefectures.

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
where area_group = 'prefecture' and method = 'open_85' and measure in ('deaths_index', 'growth_pct')
order by series, measure, period_start, rank
