-- Where children make up their parent at both ends of a projected period, its births and deaths are theirs.
with balance as not materialized (
    select * from {{ ref('fct_population_balance') }}
    where basis = 'projected'
),

children as (
    select
        series,
        method,
        scenario,
        areas.parent_code as area_code,
        period_start,
        count(*) as child_count,
        sum(population_start) as at_start,
        sum(population_end) as at_end,
        sum(births) as born,
        sum(deaths) as dead
    from balance
    inner join {{ ref('dim_areas') }} as areas using (area_code)
    group by all
)

select *
from balance
inner join children using (series, method, scenario, area_code, period_start)
cross join {{ ref('stg_settings') }}
where
    {{ makes_up('at_start', 'population_start', 'child_count') }}
    and {{ makes_up('at_end', 'population_end', 'child_count') }}
    and greatest(abs(born - births), abs(dead - deaths)) > 1e-6 + 1e-9 * (births + deaths)
