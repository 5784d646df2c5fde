with undivided as (
    select * from {{ ref('int_base_sizes') }}
    anti join {{ ref('int_whole_areas') }} using (series, base_date, area_code)
)

select * from ({{ parts_of('undivided', ['series', 'base_date'], wholes=ref('int_whole_areas')) }})
