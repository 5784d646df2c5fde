-- Each area's death rates per five years, from its survival ratios: one age vector per series, area, period and sex.
with settings as (
    select * from {{ ref('stg_settings') }}
),

death_areas as (
    select * from {{ ref('int_death_areas') }}
),

periods as (
    select * from {{ ref('int_periods') }}
    where top_age >= 10
),

survival_ratios as (
    select * from {{ ref('fct_survival_ratios') }}
),

-- Sorting a list of structs orders it by its first field, the age.
given as (
    select
        series,
        area_code,
        death_areas.step,
        survival_ratios.sex,
        min(survival_ratios.age_at_end) > 0 as lacks_birth_ratio,
        list_sort(list({ 'age': survival_ratios.age_at_end, 'ratio': survival_ratios.survival_ratio })) as cells
    from survival_ratios
    inner join death_areas using (series, area_code, period_start)
    group by all
),

schedules as (
    select
        given.* exclude (cells),
        least(settings.deaths_open_age, periods.top_age - 5) as open_age,
        if(given.lacks_birth_ratio, [1e0], []) || list_transform(given.cells, lambda cell: cell['ratio']) as ratios,
        {{ open_survival('ratios') }} as whole_ratio  -- noqa: PRS
    from given
    inner join periods using (series, step)
    cross join settings
    where len(ratios) = {{ age_position('periods.top_age') }}
)

select
    series,
    area_code,
    step,
    sex,
    open_age,
    {{ death_rates('ratios', 'open_age') }} as rates,  -- noqa: PRS
    -- Five times the whole stationary population.
    5 * whole_ratio / nullif(1 - whole_ratio, 0) as life_expectancy,
    lacks_birth_ratio,
    list_min(ratios[:{{ age_position('open_age') }}]) < {{ lowest_survival() }} as has_floored_ratio
from schedules
