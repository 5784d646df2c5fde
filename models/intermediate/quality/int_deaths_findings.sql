with trends as (
    select * from {{ ref('int_death_trends') }}
    where method = 'open_85'
),

last_observed as (
    select * from trends
    where step = 0
),

schedules as (
    select * from {{ ref('int_death_schedules') }}
),

without_birth_ratio as (
    select
        series,
        area_code as schedule_code
    from {{ ref('int_own_survival') }}
    group by series, area_code, period_start, sex
    having min(age_at_end) > 0
)

{{ finding('info', 'deaths_not_adjusted', "Deaths are not adjusted to national deaths (areas:
    {count(distinct area_code)}). That takes an official projection with the nation's own rows, which the areas add up
    to.", series='series') }}
from trends
where step > 0 and not is_adjusted_to_nation
group by series

union all
{{ finding('info', 'deaths_last_period_estimated', "The last observed period is estimated from survival ratios where no
    registered deaths cover it (areas: {count(*)}).", series='series') }}
from trends
where origin = 'estimated'
group by series

union all
{{ finding('info', 'deaths_without_index', "The index of deaths is null where there is no observed period (areas:
    {count(*)}). Add deaths for the five years before the base date.", series='series') }}
from trends
anti join last_observed using (series, area_code)
where step = 1
group by series

union all
{{ finding('info', 'deaths_period_filled_in', "Where registered deaths cover only part of a period, the rest is filled
    in at the same pace (rows: {count(*)}).", series='series') }}
from trends
where registered_cover_pct < 100 - 1e-9
group by series

union all
{{ finding('warning', 'deaths_without_survival', "No deaths are projected where the area or a part of it lacks survival
    ratios (periods: {count(*)}).", series='series', area='area_code') }}
from {{ ref('int_death_areas') }}
anti join trends using (series, area_code, step)
where step > 0
group by series, area_code

union all
{{ finding('info', 'deaths_not_split', "Method split_100 is left out, because it needs life tables for the oldest ages.
    Add mortality.", series='series') }}
from trends
anti join {{ ref('int_death_standard') }} using (series)
group by series

union all
{{ finding('warning', 'deaths_without_birth_ratio', "Survival from birth to ages 0-4 is unknown, so deaths under 5 rest
    on a model life table (areas: {count(distinct area_code)}). Add mortality, or survival ratios with age_at_end 0.",
    series='series') }}
from schedules
semi join without_birth_ratio using (series, schedule_code)
group by series

union all
{{ finding('warning', 'deaths_survival_near_zero', "A survival ratio below " ~ lowest_survival() ~ " counts as that in
    the death rates, to keep them finite.", series='series', area='area_code') }}
from schedules
where has_floored_ratio
group by series, area_code
