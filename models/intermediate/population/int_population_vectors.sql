{{ config(materialized='view') }}

select * exclude (is_partial, is_after_base)
from {{ ref('int_evidence_vectors') }}
where not is_partial and not is_after_base
