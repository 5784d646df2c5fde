{{ config(materialized='view') }}

with far_counts as (
    select
        counts.*,
        rate_areas.rate_code
    from {{ ref('int_demand_counts') }} as counts
    inner join {{ ref('int_demand_rate_areas') }} as rate_areas using (measure, area_code)
    cross join {{ ref('stg_settings') }} as settings
    -- In a hamlet, a few either way are chance.
    where
        greatest(counts.count, by_rates) > settings.demand_level_factor * least(counts.count, by_rates)
        and abs(counts.count - by_rates) > 3 * sqrt(by_rates)
    qualify reference_date = max(reference_date) over (partition by series, measure, area_code)
),

unused_counts as (
    select * from {{ ref('stg_demand_counts') }} as given
    cross join (select pair_tolerance_months from {{ ref('stg_settings') }}) as settings
    where
        given.reference_date <= {{ base_cutoff() }}
        and not exists (
            select 1 from {{ ref('int_series_dates') }} as dates
            where not dates.is_official and {{ count_serves('given', 'dates') }}
        )
),

unused_measures as (
    select distinct measure from {{ ref('stg_demand_rates') }}
    anti join {{ ref('int_demand_levels') }} using (measure)
)

{{ finding("if(rate_code = 'shipped rates', 'info', 'warning')", 'demand_count_far', "{series}: on {reference_date},
    {area_code} counts {count:,.0f} of {measure}, where the rates give {by_rates:,.0f}. The count is used. Check that
    the rates are per person, and that both cover the same people.", series='series', area='area_code') }}
from far_counts
union all
{{ finding("if(measure = " ~ households() ~ " and series is not null, 'info', 'warning')", 'demand_count_unused',
    "{count(*):,} counts of {measure}, dated {min(reference_date)} to {max(reference_date)}, are not used, because
    {coalesce('the series ' || series || ' has no people near', 'no series has people on')} their dates.{if(
    series is null, ' A count that names its series may be a few months off.', '')}", series='series') }}
from unused_counts
group by measure, series
union all
{{ finding('warning', 'demand_rates_unused', "No projected area has rates of {measure}. Check their area codes.") }}
from unused_measures
union all
{{ finding('info', 'demand_rates_unused', "The rates of {measure} dated after {min(" ~ evidence_cutoff() ~ ")}, the date
    to stop at, were ignored.") }}
from {{ ref('stg_demand_rates') }}
anti join {{ ref('int_demand_rates') }} as used
    on stg_demand_rates.measure = used.measure and reference_date = used.rate_date
where reference_date > {{ evidence_cutoff() }}
group by measure
union all
{{ finding('info', 'demand_rates_averaged', "{series}: wherever its people are in five-year groups up to {top_age}+, the
    finer rates of {measure} are averaged within each group.", series='series') }}
from {{ ref('stg_demand_rates') }}
cross join {{ ref('int_series') }}
where is_projected
    and (age_from % {{ step_years() }} > 0 or (age_to + 1) % {{ step_years() }} > 0 or age_from > top_age)
group by series, top_age, measure
union all
{{ finding('info', 'demand_without_count', "{series}: {count(*):,} areas have no count of {measure} at or above them, so
    they take what the rates alone give.", series='series') }}
from {{ ref('int_demand_levels') }}
semi join {{ ref('int_series') }} using (series, base_date)
where level_source = 'rates' and not is_sum
group by series, measure
