{{ config(materialized='view') }}

with latest_periods as (
    select
        series,
        evidence.first_date,
        evidence.last_date
    from {{ ref('int_recommended_evidence') }} as evidence
    semi join {{ ref('int_series') }} using (series, base_date)
    where evidence.kind = 'periods' and evidence.source = series and evidence.last_date = base_date
),

districts as (
    select
        series,
        area_code,
        latest_periods.first_date,
        sum({{ people_from(0) }}) filter (where reference_date = first_date) as people_before,
        sum({{ people_from(0) }}) filter (where reference_date = last_date) as people_after
    from {{ ref('int_population_vectors') }}
    inner join latest_periods using (series)
    semi join (
        select * from {{ ref('int_areas') }}
        where level = 'district'
    ) as areas
        using (area_code)
    where reference_date in (first_date, last_date)
    group by all
)

-- The sizes at which a change is wholly an event, where the siblings stay as they are: see `estate_change`.
{{ finding('info', "if(people_after > people_before, 'new_estate', 'district_cleared')", "{series}: {area_code} went
    from {people_before:,.0f} people on {first_date} to {people_after:,.0f}. Method recommended takes such a change for
    an event, like a new estate or a clearance, and not for a trend.", series='series', area='area_code') }}
from districts
where abs(ln((people_after + 100) / (people_before + 100))) >= 0.3
