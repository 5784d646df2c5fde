-- On the base date demand is the count. A parent without a count is the sum of its parts on every date.
with demand as (
    select * from {{ ref('fct_projected_demand') }}
    where is_headline and scenario = 'baseline'
),

sums as (
    select
        series,
        measure,
        parts.area_code,
        demand.reference_date,
        sum(demand.value) as expected
    from (
        select
            *,
            count(*) over (partition by series, base_date, area_code) as part_count
        from {{ ref('int_demand_parts') }}
    ) as parts
    inner join (select * rename (area_code as part_code) from demand) as demand using (series, base_date, part_code)
    group by all
    having count(*) = any_value(parts.part_count)
)

select
    series,
    measure,
    area_code,
    reference_date
from demand
left join sums using (series, measure, area_code, reference_date)
left join {{ ref('fct_demand_counts') }} as counts using (series, measure, area_code, reference_date)
where
    abs(demand.value - coalesce(counts.value, if(demand.level_source = 'children', sums.expected, null)))
    > 1e-6 * (demand.value + 1)
