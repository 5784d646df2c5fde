with known as (
    select * from {{ ref('stg_births') }}
    where period_end - 1 <= {{ evidence_cutoff() }}
)

select * from ({{ on_current_areas('known', 'period_start', ['period_start', 'period_end'], ['births']) }})
