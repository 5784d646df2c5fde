{% set run_key = ['series', 'base_date', 'measure'] %}
{% set key = 'series, base_date, measure, area_code' %}

with drifts as (
    select * from {{ ref('int_demand_drifts') }}
),

-- A backtest of a measure that the series has never counted could not be scored.
people as (
    select
        series,
        base_date,
        base.area_code,
        measures.measure,
        origins.is_backtest,
        base_date as reference_date,
        base.age_width,
        {{ with_projected_open_group() }}
    from {{ ref('int_demand_origins') }} as origins
    cross join (select distinct measure from {{ ref('int_demand_rates') }}) as measures
    inner join (select * rename (reference_date as base_date) from {{ ref('int_demand_people') }}) as base
        using (series, base_date)
    where not origins.is_backtest or (series, base_date, measure) in (select (series, base_date, measure) from drifts)
),

at_base as (
    {{ demand_by_rates('people') }}
),

nearest as (
    {{ nearest_ancestor('drifts', keys=run_key, carry=['is_own', 'count_date', 'demand_level', 'drift']) }}
),

wholes as (
    select distinct
        series,
        base_date,
        area_code
    from {{ ref('int_demand_parts') }}
),

inherited as (
    select
        {{ key }},
        at_base.by_rates,
        counts.count as base_count,
        wholes.area_code is not null as is_sum,
        case
            when nearest.distance is null then 'rates'
            when nearest.distance > 0 then 'ancestor'
            when nearest.is_own then 'own'
            else 'children'
        end as level_source,
        nearest.count_date,
        coalesce(nearest.drift, 0) as drift,
        coalesce(
            nearest.demand_level * exp(nearest.drift * {{ drift_years(years_from('count_date', 'base_date')) }}), 1
        ) as demand_level
    from at_base
    left join nearest using ({{ key }})
    left join wholes using (series, base_date, area_code)
    left join (select * rename (reference_date as base_date) from {{ ref('int_demand_counts') }}) as counts
        using ({{ key }})
    cross join (select demand_drift_years from {{ ref('stg_settings') }}) as settings
),

-- The parts of a counted sum that have no count of their own share what its counted parts leave.
parts as (
    select * from inherited
    where (base_count is not null or not is_sum) and count_date is not null
),

nearest_parts as (
    {{ nearest_ancestor(
        'parts', keys=run_key, carry=['base_count', 'is_sum'], seekers='parts', seeker_keys=run_key, above=true
    ) }}
),

remainders as (
    select
        {{ key }},
        (above.base_count - sum(coalesce(parts.base_count, 0)) over siblings)
        / nullif(sum(if(parts.base_count is null, demand_level * by_rates, 0)) over siblings, 0) as factor
    from parts
    inner join nearest_parts as above using ({{ key }})
    where above.is_sum
    window siblings as (partition by series, base_date, measure, above.ancestor_code)
    -- A remainder that is far from theirs shows counts that disagree, and says nothing of these parts.
    qualify parts.base_count is null and factor between 0.2 and 5
)

select inherited.* replace (demand_level * coalesce(remainders.factor, 1) as demand_level)
from inherited
left join remainders using ({{ key }})
