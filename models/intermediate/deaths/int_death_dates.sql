-- One row per series, area and date of the line along which deaths are counted: the abutting observed periods, then
-- the projected ones. `step` is 0 at the base date. Only series with future survival ratios are here.
with future_ratios as (
    select * from {{ ref('fct_survival_ratios') }}
    where basis = 'projected'
),

periods as (
    select * from {{ ref('int_periods') }}
    semi join future_ratios using (series)
    where is_on_chain
),

paths as (
    select * from {{ ref('int_path_vectors') }}
),

areas as (
    select * from {{ ref('dim_areas') }}
),

line_dates as (
    select distinct
        series,
        unnest([period_start, period_end]) as reference_date,
        unnest([step - 1, step]) as step
    from periods
)

select
    series,
    area_code,
    areas.level,
    reference_date,
    cast(line_dates.step as integer) as step,
    paths.projection_method,
    paths.male,
    paths.female,
    5 * (len(paths.male) - 1) as top_age,
    {{ people_from(0) }} as population,
    {{ people_from(65) }} as aged_65_plus,
    {{ people_from(75) }} as aged_75_plus
from paths
inner join line_dates using (series, reference_date)
inner join areas using (area_code)
