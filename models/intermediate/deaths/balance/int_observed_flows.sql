with registered as (
    select
        series,
        area_code,
        step,
        period_start,
        period_end,
        any_value(events) filter (where event = 'births') as births,
        any_value(events) filter (where event = 'deaths') as deaths
    from {{ ref('int_registered_events') }}
    -- Where a sum covers different ground on the two dates, the difference is no migration.
    anti join {{ ref('int_matched_sums') }} using (series, area_code, period_start, period_end)
    group by all
    having count(*) = 2
),

totals as not materialized (
    select
        series,
        area_code,
        reference_date,
        {{ people_from(0) }} as population
    from {{ ref('int_population_vectors') }}
)

select
    series,
    area_code,
    step,
    earlier.population as population_start,
    births,
    deaths,
    later.population as population_end
from registered
inner join totals as earlier using (series, area_code)
inner join totals as later using (series, area_code)
where earlier.reference_date = period_start and later.reference_date = period_end
