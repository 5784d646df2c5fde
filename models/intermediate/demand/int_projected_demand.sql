{% set row_key = 'series, base_date, measure, method, scenario, horizon_years, reference_date' %}

with levels as (
    select * from {{ ref('int_demand_levels') }}
),

yearly as not materialized (
    select
        * rename (step as horizon_years),
        false as is_backtest,
        1 as age_width
    from {{ ref('int_published_years') }}
    where step <= (select yearly_years from {{ ref('stg_settings') }})
),

five_yearly as (
    select
        projected.*,
        origins.is_backtest,
        cast({{ step_years() }} * projected.step as integer) as horizon_years,
        {{ steps_after('base_date', 'projected.step') }} as reference_date,
        {{ step_years() }} as age_width
    from {{ ref('int_projected_vectors') }} as projected
    inner join {{ ref('int_projection_origins') }} as origins using (series, base_date)
    where projected.step <= (select steps from {{ ref('stg_settings') }})
),

people as (
    select
        {{ row_key }},
        area_code,
        projected.is_backtest,
        projected.age_width,
        projected.male,
        projected.female
    from (
        select * from five_yearly
        anti join yearly using (series, base_date, method, scenario, area_code, horizon_years)
        union all by name
        select * from yearly
    ) as projected
    inner join (
        select distinct
            series,
            base_date,
            measure
        from levels
    ) as measures using (series, base_date)
),

with_rates as (
    {{ demand_by_rates('people') }}
),

own as materialized (
    select
        {{ row_key }},
        area_code,
        with_rates.population,
        levels.level_source,
        levels.demand_level * exp(levels.drift * {{ drift_years('horizon_years') }}) * with_rates.by_rates as unbounded,
        coalesce(if(horizon_years = 0, levels.base_count, null), {{ at_most_one_household_each('unbounded') }}) as value
    from with_rates
    inner join levels using (series, base_date, measure, area_code)
    cross join (select demand_drift_years from {{ ref('stg_settings') }}) as settings
),

sums as (
    {{ sum_up(
        'own', ['series', 'base_date'], by=['measure', 'method', 'scenario', 'horizon_years', 'reference_date'],
        sums=['value', 'population'], aggregates=['list(distinct level_source) as part_sources'],
        parts=ref('int_demand_parts'), complete=true
    ) }}
),

-- A sum whose own count differs from that of its parts stays in that proportion to them.
wholes as (
    select
        sums.*,
        case
            when levels.base_count is not null then 'own'
            when part_sources in (['rates'], ['ancestor']) then part_sources[1]
            else 'children'
        end as level_source,
        sum(if(horizon_years = 0, value, 0)) over (partition by series, base_date, measure, method, scenario, area_code)
            as base_sum,
        value * coalesce(levels.base_count / nullif(base_sum, 0), 1) as scaled,
        case
            when levels.base_count is null then value
            when horizon_years = 0 then levels.base_count
            else {{ at_most_one_household_each('scaled') }}
        end as whole
    from sums
    left join levels using (series, base_date, measure, area_code)
)

select * exclude (unbounded)
from own
anti join wholes using ({{ row_key }}, area_code)
union all by name
select
    {{ row_key }},
    area_code,
    population,
    level_source,
    whole as value
from wholes
