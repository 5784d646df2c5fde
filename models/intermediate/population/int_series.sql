select
    series,
    dates.source_kind,
    dates.residents,
    dates.continues,
    dates.is_official,
    base_date,
    coalesce(origins.top_age, dates.top_age) as top_age,
    origins.series is not null as is_projected,
    cast(row_number() over (
        order by
            dates.residents = 'foreign' asc, is_projected desc, dates.is_official desc,
            dates.residents = 'japanese' asc, base_date desc, series asc
    ) as integer) as preference
from {{ ref('int_series_dates') }} as dates
left join {{ ref('int_projection_origins') }} as origins using (series, base_date)
where dates.reference_date = dates.base_date
