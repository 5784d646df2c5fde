-- The split of the oldest ages keeps each area's published total, and where it is scaled, the nation's totals by age.
with settings as (
    select * from {{ ref('stg_settings') }}
),

splits as (
    select * from {{ ref('int_oldest_population') }}
),

death_dates as (
    select * from {{ ref('int_death_dates') }}
),

area_margins as (
    select
        series,
        step,
        sex,
        area_code,
        least({{ age_position('top_age') }}, len(people)) as open_group,
        list_sum(people[open_group:]) as split,
        list_sum(if(sex = 'male', male, female)[open_group:]) as published,
        list_min(people) as smallest
    from splits
    inner join death_dates using (series, area_code, step)
),

national_cells as (
    select
        *,
        unnest(generate_series({{ age_position('split_from') }}, len(people))) as age_position
    from splits
    where is_part_of_nation and national_targets is not null
),

national_margins as (
    select
        series,
        step,
        sex,
        least(age_position, len(national_targets)) as national_position,
        any_value(national_targets[national_position]) as target,
        sum(people[age_position]) as split
    from national_cells
    group by all
)

select
    series,
    step,
    sex,
    area_code as margin
from area_margins
where abs(split - published) > 1e-9 * (1 + published) or smallest < 0
union all
select
    series,
    step,
    sex,
    'nation' as margin
from national_margins
cross join settings
qualify abs(split - target) > 1e-9 + 2 * deaths_scaling_tolerance * sum(target) over (partition by series, step, sex)
