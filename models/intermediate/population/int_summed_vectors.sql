-- A parent without rows of its own on a date is the sum of its children, up to the lowest open group among them.
with recursive areas as (
    select * from {{ ref('int_area_hierarchy') }}
),

counted as not materialized (
    select * from {{ ref('int_counted_vectors') }}
),

-- Each counted area climbs towards the root until it meets an ancestor that is counted itself.
climbs as (
    select
        series,
        reference_date,
        area_code as counted_code,
        area_code,
        basis,
        5 * (len(male) - 1) as top_age
    from counted
    union all
    select
        climbs.series,
        climbs.reference_date,
        climbs.counted_code,
        areas.parent_code,
        climbs.basis,
        climbs.top_age
    from climbs
    inner join areas using (area_code)
    anti join counted
        on
            climbs.series = counted.series
            and climbs.reference_date = counted.reference_date
            and areas.parent_code = counted.area_code
    where areas.parent_code is not null
),

parents as (
    select
        series,
        reference_date,
        area_code,
        max(basis) as basis,
        min(top_age) as top_age,
        count(*) as areas_summed
    from climbs
    where area_code != counted_code
    group by all
),

parts as (
    select
        parents.series,
        parents.reference_date,
        parents.area_code,
        {{ fold_ages('counted.male', 'parents.top_age') }} as male,
        {{ fold_ages('counted.female', 'parents.top_age') }} as female
    from parents
    inner join climbs using (series, reference_date, area_code)
    inner join counted
        on
            climbs.series = counted.series
            and climbs.reference_date = counted.reference_date
            and climbs.counted_code = counted.area_code
),

sums as (
    {{ sum_vectors('parts', 'series, reference_date, area_code') }}
)

select
    series,
    parents.basis,
    area_code,
    reference_date,
    sums.male,
    sums.female,
    parents.areas_summed
from sums
inner join parents using (series, reference_date, area_code)
