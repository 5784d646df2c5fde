with vectors as (
    select * from {{ ref('int_published_years') }}
    -- One area's rows lie together, so a query for it skips the rest of the table.
    order by area_code, series, method, scenario, step
),

cells as (
    {{ unnest_cells(
        'vectors', 'series, method, scenario, area_code, level, reference_date, is_graduated, warning', 'male', 'female',
        'population', width=1
    ) }}
)

select
    * exclude (age_to) rename (age_from as age),
    age_to is null as is_open_group
from cells
