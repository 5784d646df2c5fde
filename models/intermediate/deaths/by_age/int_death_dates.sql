with surviving as (
    select series from {{ ref('int_run_survival') }}
    where step > 0 and not is_standard
),

line_dates as (
    select distinct
        series,
        unnest([period_start, period_end]) as reference_date,
        cast(unnest([step - 1, step]) as integer) as step
    from {{ ref('int_periods') }}
    semi join surviving using (series)
    where is_on_chain
)

select
    series,
    area_code,
    areas.level,
    reference_date,
    line_dates.step,
    paths.projection_method,
    paths.male,
    paths.female,
    {{ open_age('paths.male') }} as top_age,
    {{ people_from(0) }} as population,
    {{ people_from(65) }} as aged_65_plus,
    {{ people_from(75) }} as aged_75_plus
from {{ ref('int_path_vectors') }} as paths
inner join line_dates using (series, reference_date)
inner join {{ ref('int_areas') }} as areas using (area_code)
