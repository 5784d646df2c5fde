{#
The projection step, repeated for as many steps as the assumptions cover. With n for `width`, the years in a step and
in an age group:

    P(x, t+n)  = P(x-n, t) * ratio(x) + arrivals(x)
    P(w+, t+n) = (P(w-n, t) + P(w+, t)) * ratio(w) + arrivals(w)
    P(0, t+n)  = women of the mothers' ages at t+n * ratio(0) + arrivals(0)

Both relations carry the key: series, base_date, method, scenario, area_code.
    starts       adds the age vectors male and female.
    assumptions  adds first_step and last_step (the steps for which the row holds), male_ratios, female_ratios,
                 male_arrivals and female_arrivals (both may be null), mother_age_from and mother_age_to.
Returns the key, step (0 is the start), male and female.
#}
{% macro project_cohorts(starts, assumptions, width=step_years()) -%}
    with recursive stepped as (
        select series, base_date, method, scenario, area_code, 0 as step, male, female
        from {{ starts }}
        union all
        select
            series, base_date, method, scenario, area_code, step + 1 as step,
            list_prepend(mothers * male_ratios[1] + coalesce(male_arrivals[1], 0), older_males) as male,
            list_prepend(mothers * female_ratios[1] + coalesce(female_arrivals[1], 0), older_females) as female
        from (
            select
                *,
                {{ with_arrivals('males_aged', 'male_arrivals') }} as older_males,
                {{ with_arrivals('females_aged', 'female_arrivals') }} as older_females,
                -- These vectors lack their first group, so each age stands one place early.
                list_sum(older_females[mother_age_from // {{ width }}:mother_age_to // {{ width }}]) as mothers
            from (
                select
                    *,
                    {{ aged_one_step('male', 'male_ratios') }} as males_aged,
                    {{ aged_one_step('female', 'female_ratios') }} as females_aged
                from stepped
                inner join {{ assumptions }} using (series, base_date, method, scenario, area_code)
                where step + 1 between first_step and last_step
            )
        )
    )

    select * from stepped
{%- endmacro %}

{# The vector one step on, without its first group. #}
{% macro aged_one_step(people, ratios) -%}
    [cohort * {{ ratios }}[k + 1] for cohort, k in {{ cohorts_ageing(people) }}]
{%- endmacro %}

{# Most projections have no arrivals, and skipping them saves a third of a step. #}
{% macro with_arrivals(people, arrivals) -%}
    if({{ arrivals }} is null, {{ people }}, [cell + coalesce({{ arrivals }}[k + 1], 0) for cell, k in {{ people }}])
{%- endmacro %}

{# Replaces each parent in `parts`, or else in int_summed_areas, by the sum of its parts after the base date. #}
{% macro with_summed_parents(projected, parts=none) -%}
    {%- set parts = parts or ref('int_summed_areas') -%}
    select own.*
    from {{ projected }} as own
    left join (select distinct series, base_date, method, area_code from {{ parts }}) as summed
        using (series, base_date, method, area_code)
    where summed.area_code is null or own.step = 0
    union all by name
    select * exclude (part_count)
    from ({{ sum_up(
        '(select * from ' ~ projected ~ ' where step > 0)', ['series', 'base_date', 'method'],
        by=['scenario', 'step'], vectors=['male', 'female'], parts=parts
    ) }})
{%- endmacro %}
