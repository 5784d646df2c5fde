select
    series,
    base_date,
    is_backtest,
    max(top_age) filter (where age_width = 1) as single_top_age,
    max(top_age) filter (where age_width > 1) as grouped_top_age
from (
    select
        *,
        {{ step_years() }} as age_width
    from {{ ref('int_projection_origins') }}
    union all by name
    select
        *,
        1 as age_width
    from {{ ref('int_yearly_runs') }}
    where not is_backtest
) as origins
group by all
