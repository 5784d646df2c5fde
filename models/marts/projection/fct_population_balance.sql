with periods as (
    select * from {{ ref('int_periods') }}
),

projected as (
    select
        flows.* exclude (male_deaths, female_deaths, is_standard),
        flows.male_deaths + flows.female_deaths as deaths,
        if(flows.is_standard, 'model_life_table', 'survival') as origin
    from {{ ref('int_projected_flows') }} as flows
),

-- The past has no what-ifs, so it stands before each method's baseline alone.
observed as (
    select
        flows.*,
        runs.method,
        'baseline' as scenario,
        'registered' as origin
    from {{ ref('int_observed_flows') }} as flows
    inner join {{ ref('int_projection_runs') }} as runs using (series)
    where not runs.is_backtest
)

select
    series,
    method,
    scenario,
    area_code,
    areas.level,
    periods.period_start,
    periods.period_end,
    periods.basis,
    runs.is_headline,
    {{ years_between('periods.period_start', 'periods.period_end') }} as years,
    population_start,
    births,
    deaths,
    births - deaths as natural_change,
    population_end - population_start - natural_change as net_migration,
    population_end,
    origin,
    coalesce(is_summed, false) as is_summed,
    if(step > 0, warnings.warning, null) as warning
from (
    select * from projected
    union all by name
    select * from observed
) as flows
inner join periods using (series, step)
inner join (
    select * from {{ ref('int_projection_runs') }}
    where not is_backtest
) as runs
    using (series, method)
inner join {{ ref('int_areas') }} as areas using (area_code)
left join {{ ref('int_projection_warnings') }} as warnings using (series, method, scenario, area_code)
order by area_code, series, method, scenario, step
