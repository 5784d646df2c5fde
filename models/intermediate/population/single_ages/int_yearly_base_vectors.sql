{{ config(materialized='view') }}

select
    runs.series,
    runs.base_date,
    runs.method,
    vectors.area_code,
    {{ fold_ages('vectors.male', 'runs.top_age', 1) }} as male,
    {{ fold_ages('vectors.female', 'runs.top_age', 1) }} as female,
    list_sum(vectors.male) + list_sum(vectors.female) as total,
    vectors.is_graduated
from {{ ref('int_yearly_runs') }} as runs
inner join {{ ref('int_single_age_vectors') }} as vectors
    on runs.series = vectors.series and runs.base_date = vectors.reference_date
