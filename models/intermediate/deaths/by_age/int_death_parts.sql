with areas as (
    select * from {{ ref('int_death_areas') }}
)

select * from ({{ parts_of(
    '(select * from areas where not is_sum)', ['series', 'step'], wholes='(select * from areas where is_sum)'
) }})
