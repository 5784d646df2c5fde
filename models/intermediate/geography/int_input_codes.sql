with cutoff as (
    select {{ evidence_cutoff() }} as cutoff_date
),

counted as (
    select
        series,
        area_code,
        min(reference_date) as first_counted,
        max(reference_date) as last_counted
    from {{ ref('stg_population') }}
    where basis = 'projected' or reference_date <= (select cutoff_date from cutoff)
    group by all
),

codes as (
    select * from counted
    {% for table in ['areas', 'survival_ratios', 'migration_rates', 'child_woman_ratios', 'change_ratios'] %}
        union all by name
        select area_code from {{ ref('stg_' ~ table) }}
    {% endfor %}
    {% for table in ['births', 'deaths', 'cohort_deaths'] %}
        union all by name
        select area_code from {{ ref('stg_' ~ table) }}
        where period_end - 1 <= (select cutoff_date from cutoff)
    {% endfor %}
    union all by name
    select area_code from {{ ref('stg_demand_counts') }}
    where reference_date <= (select cutoff_date from cutoff)
    union all by name
    select area_code from {{ ref('stg_mortality') }}
    where basis = 'projected' or make_date(year, 1, 1) <= (select cutoff_date from cutoff)
)

select
    area_code,
    -- The municipality whose own district files list the area.
    min(nullif(nullif(regexp_extract(series, '^districts_(\d{5})$', 1), ''), area_code)) as publisher_code,
    min(first_counted) as first_counted,
    max(last_counted) as last_counted
from codes
group by all
