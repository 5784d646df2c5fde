-- The deaths by age of split_100 are those of the headline method's baseline, wherever there are any.
with by_age as (
    select
        series,
        projection_method as method,
        'baseline' as scenario,
        area_code,
        period_start,
        sum(deaths) as all_ages
    from {{ ref('fct_projected_deaths') }} as projected
    where projected.method = 'split_100' and projection_method is not null
    group by all
    having all_ages > 0
)

select *
from by_age
left join {{ ref('fct_population_balance') }} using (series, method, scenario, area_code, period_start)
where coalesce(abs(all_ages - deaths) > 1e-6 + 1e-9 * deaths, true)
