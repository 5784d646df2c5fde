with vectors as (
    select * from {{ ref('int_published_vectors') }}
    -- One area's rows lie together, so a query for it skips the rest of the table.
    order by area_code, series, method, scenario, step
),

cells as (
    {{ unnest_cells(
        'vectors', 'series, method, scenario, area_code, level, reference_date', 'male', 'female', 'population'
    ) }}
)

select * from cells
