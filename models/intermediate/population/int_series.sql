select
    series,
    coalesce(known.source_kind, if(dates.is_official, 'official', 'other')) as source_kind,
    coalesce(known.residents, 'all') as residents,
    known.continues,
    dates.is_official,
    base_date,
    coalesce(origins.top_age, dates.top_age) as top_age,
    origins.series is not null as is_projected,
    cast(row_number() over (
        order by
            known.residents is not distinct from 'foreign' asc, is_projected desc, dates.is_official desc,
            known.residents is not distinct from 'japanese' asc, base_date desc, series asc
    ) as integer) as preference
from {{ ref('int_series_dates') }} as dates
left join {{ ref('int_projection_origins') }} as origins using (series, base_date)
left join {{ ref('known_series') }} as known on regexp_full_match(series, known.name_pattern)
where dates.reference_date = dates.base_date
