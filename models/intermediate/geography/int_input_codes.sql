-- Every area code that occurs in an input, leaving out observations after the base date.
with settings as (
    select coalesce(base_date, date 'infinity') as last_date from {{ ref('stg_settings') }}
),

codes as (
    select distinct
        area_code,
        regexp_extract(series, '^districts_(\d{5})$', 1) as publisher_code
    from (
        select distinct
            series,
            area_code
        from {{ ref('stg_population') }}
        where basis = 'projected' or reference_date <= (select last_date from settings)
    ) as counted
    union all by name
    select area_code from {{ ref('stg_areas') }}
    union all by name
    select area_code from {{ ref('stg_deaths') }}
    where period_end - 1 <= (select last_date from settings)
    union all by name
    select area_code from {{ ref('stg_cohort_deaths') }}
    where period_end - 1 <= (select last_date from settings)
    union all by name
    select area_code from {{ ref('stg_mortality') }}
    where basis = 'projected' or year <= (select coalesce(year(last_date), 9999) from settings)
    {% for table in ['survival_ratios', 'migration_rates', 'child_woman_ratios', 'change_ratios'] %}
        union all by name
        select area_code from {{ ref('stg_' ~ table) }}
    {% endfor %}
)

select
    area_code,
    -- The municipality whose own district files list the area.
    min(nullif(nullif(publisher_code, ''), area_code)) as publisher_code
from codes
group by all
