{#
The projection step, repeated for as many steps as the assumptions cover:

    P(x, t+5)  = P(x-5, t) * ratio(x) + arrivals(x)
    P(w+, t+5) = (P(w-5, t) + P(w+, t)) * ratio(w) + arrivals(w)
    P(0, t+5)  = women of the mothers' ages at t+5 * ratio(0) + arrivals(0)

Both relations carry the key: series, base_date, method, scenario, area_code.
    starts       adds the age vectors male and female.
    assumptions  adds first_step and last_step (the steps for which the row holds), male_ratios, female_ratios,
                 male_arrivals and female_arrivals (both may be null), mother_age_from and mother_age_to.
Returns the key, step (0 is the start), male and female.
#}
{% macro project_cohorts(starts, assumptions) -%}
    with recursive stepped as (
        select series, base_date, method, scenario, area_code, 0 as step, male, female
        from {{ starts }}
        union all
        select
            series, base_date, method, scenario, area_code, step + 1 as step,
            list_prepend(mothers * male_ratios[1] + coalesce(male_arrivals[1], 0), males_from_5) as male,
            list_prepend(mothers * female_ratios[1] + coalesce(female_arrivals[1], 0), females_from_5) as female
        from (
            select
                *,
                {{ with_arrivals('males_aged', 'male_arrivals') }} as males_from_5,
                {{ with_arrivals('females_aged', 'female_arrivals') }} as females_from_5,
                list_sum(females_from_5[mother_age_from // 5:mother_age_to // 5]) as mothers
            from (
                select
                    *,
                    {{ aged_five_years('male', 'male_ratios') }} as males_aged,
                    {{ aged_five_years('female', 'female_ratios') }} as females_aged
                from stepped
                inner join {{ assumptions }} using (series, base_date, method, scenario, area_code)
                where step + 1 between first_step and last_step
            )
        )
    )

    select * from stepped
{%- endmacro %}

{# The vector five years on, from ages 5-9 up. #}
{% macro aged_five_years(people, ratios) -%}
    [cohort * {{ ratios }}[k + 1] for cohort, k in list_append({{ people }}[:-3], {{ people }}[-2] + {{ people }}[-1])]
{%- endmacro %}

{# Most projections have no arrivals, and skipping them saves a third of a step. #}
{% macro with_arrivals(people, arrivals) -%}
    if({{ arrivals }} is null, {{ people }}, [cell + coalesce({{ arrivals }}[k + 1], 0) for cell, k in {{ people }}])
{%- endmacro %}

{# Replaces each parent in int_summed_areas by the sum of its parts, after the base date. #}
{% macro with_summed_parents(projected) -%}
    with summed_areas as (
        select * from {{ ref('int_summed_areas') }}
    ),

    parts as (
        select series, base_date, method, part.scenario, summed_areas.area_code, part.step, part.male, part.female
        from {{ projected }} as part
        inner join summed_areas using (series, base_date, method)
        where part.area_code = summed_areas.part_code and part.step > 0
    )

    select own.*
    from {{ projected }} as own
    left join (select distinct series, base_date, method, area_code from summed_areas) as summed
        using (series, base_date, method, area_code)
    where summed.area_code is null or own.step = 0
    union all by name
    {{ sum_vectors('parts', 'series, base_date, method, scenario, area_code, step') }}
{%- endmacro %}
