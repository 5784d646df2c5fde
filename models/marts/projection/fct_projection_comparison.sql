with official as (
    select population.*
    from {{ ref('int_population_vectors') }} as population
    inner join {{ ref('int_series') }} as all_series using (series)
    where all_series.is_official
),

ours as (
    select
        *,
        lead(reference_date) over one_line as next_date,
        lead(male) over one_line as next_male,
        lead(female) over one_line as next_female
    from {{ ref('int_published_vectors') }}
    where area_code in (select area_code from official)
    window one_line as (partition by series, method, scenario, area_code order by step)
),

-- Our figure for the official date lies on the straight line between our two dates around it.
on_official_dates as (
    select
        ours.series,
        ours.method,
        ours.scenario,
        official.series as official_series,
        area_code,
        ours.level,
        official.reference_date,
        coalesce((official.reference_date - ours.reference_date) / (ours.next_date - ours.reference_date), 0) as along,
        least({{ open_age('ours.male') }}, {{ open_age('official.male') }}) as top_age,
        [
            (1 - along) * (men + ours.female[k]) + coalesce(along * (next_male[k] + next_female[k]), 0)
            for men, k in ours.male
        ] as our_people,
        [men + official.female[k] for men, k in official.male] as official_people
    from ours
    inner join official using (area_code)
    where
        official.reference_date >= ours.reference_date
        and official.reference_date < coalesce(ours.next_date, ours.reference_date + 1)
    order by area_code, ours.series, ours.method, ours.scenario, official.series, official.reference_date
),

-- The last element is all ages together.
age_groups as (
    select
        * exclude (our_people, official_people),
        unnest(list_append({{ ages_up_to('top_age') }}, null)) as age_from,
        unnest(list_append({{ fold_ages('our_people', 'top_age') }}, list_sum(our_people))) as population,
        unnest(list_append({{ fold_ages('official_people', 'top_age') }}, list_sum(official_people)))
            as official_population
    from on_official_dates
)

select
    series,
    method,
    scenario,
    official_series,
    area_code,
    level,
    reference_date,
    coalesce(age_from || coalesce('-' || age_to, '+'), 'total') as age_group,
    age_from,
    age_to,
    population,
    official_population,
    population - official_population as gap,
    100 * gap / nullif(official_population, 0) as gap_pct,
    along > 0 as is_interpolated
from (select *, if(age_from < top_age, age_from + {{ step_years() }} - 1, null) as age_to from age_groups) as labelled
