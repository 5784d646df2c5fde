with headlines as (
    select
        series,
        base_date,
        coalesce(five_yearly.method, yearly.method) as headline_method
    from (
        select * from {{ ref('int_projection_runs') }}
        where is_headline
    ) as five_yearly
    full outer join (
        select * from {{ ref('int_yearly_runs') }}
        where is_headline
    ) as yearly
        using (series, base_date)
)

select
    series,
    method,
    scenario,
    measure,
    area_code,
    base.level,
    demand.reference_date,
    base_date,
    horizon_years,
    method = headlines.headline_method as is_headline,
    demand.value,
    {{ interval_columns('demand.value') }},
    demand.population,
    {{ mean_household_size('demand.value') }} as mean_household_size,
    demand.level_source,
    warnings.warning
from {{ ref('int_projected_demand') }} as demand
inner join headlines using (series, base_date)
inner join {{ ref('int_base_sizes') }} as base using (series, base_date, area_code)
inner join {{ ref('int_demand_widths') }}
    using (series, base_date, method, measure, size_class, is_district, horizon_years)
left join {{ ref('int_projection_warnings') }} as warnings using (series, method, scenario, area_code)
order by area_code, series, measure, method, scenario, horizon_years
