-- The split of the oldest ages keeps each area's published total. Where it is scaled, the areas that make up the nation
-- have the nation's share of each age.
with splits as (
    select * from {{ ref('int_oldest_population') }}
    inner join {{ ref('int_oldest_margins') }} using (series, area_code, step, sex)
),

parts as (
    select
        *,
        min({{ open_age('published') }}) over (partition by series, step) as split_from
    from splits
    where is_part_of_nation and origin = 'scaled'
),

national_cells as (
    select
        series,
        step,
        sex,
        unnest({{ ages_from('nation.published', 'split_from') }}) as of_nation,
        unnest({{ ages_from(fold_ages('summed.people', open_age('nation.published')), 'split_from') }}) as of_areas
    from ({{ sum_vectors('parts', 'series, step, sex, split_from', ['people']) }}) as summed
    inner join splits as nation using (series, step, sex)
    where nation.is_nation
    qualify nation.area_code = min(nation.area_code) over (partition by series)
)

select
    series,
    step,
    sex,
    area_code as margin
from splits
where
    abs({{ sum_from('people', open_age('published')) }} - published[-1]) > 1e-9 * (1 + published[-1])
    or list_min(people) < 0
union all
select
    series,
    step,
    sex,
    'nation' as margin
from national_cells
cross join {{ ref('stg_settings') }}
window all_ages as (partition by series, step, sex)
qualify
    abs(of_areas / nullif(sum(of_areas) over all_ages, 0) - of_nation / sum(of_nation) over all_ages)
    > 1e-9 + 2 * deaths_scaling_tolerance
