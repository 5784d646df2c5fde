-- The ratios travel as one list per area and period, so that nothing has to sort the long form.
with schedules as (
    select
        series,
        area_code as schedule_code,
        period_start,
        list_sort(list(
            struct_pack(sex, age_at_end, uncapped_ratio, end_tables_ratio, derivation, source_area_code)
        )) as cells
    from {{ ref('int_own_survival') }}
    group by all
),

area_periods as (
    select
        periods.*,
        area_code,
        level,
        area_code = schedule_code as is_own,
        cells
    from {{ ref('int_area_schedules') }}
    semi join {{ ref('int_series') }} using (series, base_date)
    inner join {{ ref('int_areas') }} using (area_code)
    inner join schedules using (series, schedule_code)
    inner join {{ ref('int_periods') }} as periods using (series, period_start)
    order by area_code, series, period_start
),

ratios as (
    select
        * exclude (cells),
        unnest(cells, recursive := true)  -- noqa: AL03
    from area_periods
)

select
    series,
    area_code,
    level,
    period_start,
    period_end,
    basis,
    sex,
    age_at_end::integer as age_at_end,
    age_at_end = top_age as is_open,
    least(uncapped_ratio, 1) as survival_ratio,
    if(is_own, derivation, 'inherited') as origin,
    source_area_code,
    if(basis = 'observed', least(coalesce(end_tables_ratio, uncapped_ratio), 1), null) as end_tables_ratio,
    is_own and uncapped_ratio > 1 + 1e-12 as is_capped
from ratios
