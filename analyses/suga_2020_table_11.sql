-- Suga and others (2020), table 11: areas by the year in which their peak period of deaths ends, and by the peak year
-- of their old population. The paper heads its second part 65+, but prints the figures of 75+.

with peaks as (
    select
        series,
        area_group,
        unnest(['deaths', '65_plus', '75_plus']) as peak_of,
        unnest([year(peak_period_end), peak_year_65_plus, peak_year_75_plus]) as peak_year
    from {{ ref('fct_death_peaks') }}
    where method = 'open_85' and area_group in ('prefecture', 'municipality_or_ward')
)

select
    series,
    area_group,
    peak_of,
    peak_year,
    count(*) as areas,
    100 * areas / sum(areas) over (partition by series, area_group, peak_of) as areas_pct
from peaks
group by series, area_group, peak_of, peak_year
order by series asc, area_group desc, peak_of desc, peak_year asc
