with counted as (
    select * from {{ ref('int_counted_single_ages') }}
),

parts as (
    select
        series,
        reference_date,
        area_code,
        unnest(part_codes) as part_code
    from {{ ref('int_plain_sums') }}
    semi join counted using (series, reference_date)
),

sums as (
    {{ sum_up(
        'counted', ['series', 'reference_date'], vectors=['male', 'female'], parts='parts', complete=true, fold=true,
        aggregates=['bool_or(is_graduated) as is_graduated']
    ) }}
)

select *
from (
    select * from counted
    union all by name
    select * exclude (part_count) from sums
) as vectors
semi join {{ ref('int_population_vectors') }} using (series, area_code, reference_date)
semi join (
    select * from {{ ref('int_series') }}
    where not is_official
) as own_series using (series)
