{{ config(materialized='view') }}

select * from {{ ref('int_evidence_inputs') }}
where basis = 'projected' or reference_date <= {{ base_cutoff() }}
