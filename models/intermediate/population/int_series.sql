-- One row per series: its base date, and the open group of our projection from it.
{{ config(materialized='view') }}

select
    dates.series,
    dates.is_official,
    dates.base_date,
    coalesce(origins.top_age, dates.top_age) as top_age,
    origins.series is not null as is_projected
from {{ ref('int_series_dates') }} as dates
left join {{ ref('int_projection_origins') }} as origins using (series, base_date)
where dates.reference_date = dates.base_date
