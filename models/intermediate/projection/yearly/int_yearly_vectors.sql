with runs as (
    select * from {{ ref('int_yearly_runs') }}
),

projected as not materialized (
    select years.*
    from (
        select * from {{ ref('int_scaled_years') }}
        union all by name
        select * from {{ ref('int_stepped_years') }}
        anti join (
            select * from runs
            where is_scaled
        ) as scaled using (series, base_date, method)
    ) as years
    inner join runs using (series, base_date, method)
    where years.step <= runs.years
),

reconciled as (
    {{ with_summed_parents('projected', ref('int_yearly_parts')) }}
)

select
    *,
    {{ people_from(0, 1) }} as total
from reconciled
