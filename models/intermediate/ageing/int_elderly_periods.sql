-- The reference region is the area's highest ancestor, normally the nation. An ancestor that only repeats one of its
-- children (a "nation" summed from a single city) is passed over, so that the city's life table is the reference's.

with area_periods as materialized (
    select
        pairs.* exclude (male_start, female_start, male_end, female_end),
        level,
        parent_code,
        {% for side in ['start', 'end'] %}
            list_sum(male_{{ side }}) + list_sum(female_{{ side }}) as population_{{ side }},
            {{ sum_from('male_' ~ side, 'elderly_age') }} + {{ sum_from('female_' ~ side, 'elderly_age') }}
                as elderly_{{ side }},
        {% endfor %}
        {{ at_age('male_start', 'entry_age') }} + {{ at_age('female_start', 'entry_age') }} as entering
    from {{ ref('int_elderly_pairs') }} as pairs
    inner join {{ ref('int_areas') }} using (area_code)
),

largest_children as (
    select
        series,
        parent_code as area_code,
        period_start,
        max(population_start + population_end) as population
    from area_periods
    group by all
),

candidates as (
    select
        area_periods.series,
        area_periods.area_code,
        area_periods.period_start
    from area_periods
    inner join largest_children using (series, area_code, period_start)
    where abs(population_start + population_end - largest_children.population) > 1e-9 * largest_children.population
),

highest_ancestors as (
    select
        candidates.series,
        lineage.area_code,
        candidates.period_start,
        arg_max(lineage.ancestor_code, lineage.distance) as reference_area_code
    from {{ ref('int_area_lineage') }} as lineage
    inner join candidates on lineage.ancestor_code = candidates.area_code
    group by all
)

select
    area_periods.* exclude (parent_code, elderly_age, entry_age, top_age),
    coalesce(highest_ancestors.reference_area_code, area_periods.area_code) as reference_area_code
from area_periods
left join highest_ancestors using (series, area_code, period_start)
