-- The prefectures' cohorts in a partly observed first period: their size, the nation's projected survival SJ, and RT,
-- the long-run ratio to it. `nation_prefectures` counts the prefectures where they make up the nation: one alone, or a
-- few beside the whole nation's population, do not.

with at_start as (
    select
        series,
        area_code,
        level,
        if(level = 'nation', area_code, parent_code) as nation_code,
        period_start,
        top_age,
        {{ fold_ages('male', 'top_age') }} as men,
        {{ fold_ages('female', 'top_age') }} as women,
        {{ people_from(0) }} as total
    from {{ ref('int_observed_parts') }}
    inner join {{ ref('int_population_vectors') }} using (series)
    inner join {{ ref('int_areas') }} using (area_code)
    where reference_date = period_start and level in ('nation', 'prefecture')
),

whole_nations as (
    select
        series,
        nation_code,
        count_if(level = 'prefecture') as nation_prefectures
    from at_start
    group by all
    having nation_prefectures > 1
        and abs(sum(if(level = 'nation', total, -total))) <= 0.01 * sum(total) filter (where level = 'prefecture')
)

select
    series,
    area_code,
    nation_code,
    nation_prefectures,
    period_start,
    own.sex,
    own.age_at_end,
    own.age_at_end = top_age as is_open,
    own.derivation in ('supplied', 'supplied_held') as is_supplied,
    -- The youngest children stand in for the births to come.
    if(own.sex = 'male', men, women) as people,
    {{ at_age('list_prepend(' ~ at_age('people', 0) ~ ', ' ~ cohorts_ageing('people') ~ ')', 'own.age_at_end') }}
        as population,
    nation.survival_ratio as national_ratio,
    coalesce(own.uncapped_ratio / nullif(nation.survival_ratio, 0), 1) as rt
from at_start
inner join {{ ref('int_regional_survival') }} as own using (series, area_code, period_start)
inner join (select * rename (area_code as nation_code) from {{ ref('int_regional_survival') }}) as nation
    using (series, nation_code, period_start, sex, age_at_end)
left join whole_nations using (series, nation_code)
where level = 'prefecture'
