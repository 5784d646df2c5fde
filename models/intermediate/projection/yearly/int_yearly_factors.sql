-- What makes the years add up to the five-year projection. On a date that the two share, each sex and group has:
--   scale  the five-year figure over the yearly one
--   kept   under a scenario, the part of its yearly effect that the five-year projection bears out. The scale then
--          makes up the rest, so a what-if that adds people takes none from the ages beside them.
-- Between two such dates, each cohort's factors run in a straight line. After the last, they hold.
{% set sexes = ['male', 'female'] %}
{% set run = 'series, base_date, method, area_code' %}
{% set factors = ['male_scale', 'female_scale', 'male_kept', 'female_kept'] %}

with stepped as not materialized (
    select * from {{ ref('int_stepped_years') }}
    semi join (
        select * from {{ ref('int_yearly_runs') }}
        where is_scaled
    ) as runs using (series, base_date, method)
),

shared_dates as materialized (
    select
        {{ run }},
        scenario,
        step,
        least({{ open_age('stepped.male', 1) }}, {{ open_age('five_years.male') }}) as top_age,
    {% for sex in sexes %}
        {{ in_groups('stepped.' ~ sex, 'top_age') }} as {{ sex }}_own,
        {{ fold_ages('five_years.' ~ sex, 'top_age') }} as {{ sex }}_target{{ ',' if not loop.last }}
    {% endfor %}
    from (
        select * replace ({{ step_years() }} * step as step) from {{ ref('int_projected_vectors') }}
    ) as five_years
    inner join stepped using ({{ run }}, scenario, step)
),

effects as (
    select
        this.*,
    {% for sex in sexes %}
        if(this.scenario = 'baseline', this.{{ sex }}_own, baseline.{{ sex }}_target) as {{ sex }}_before,
        [people - baseline.{{ sex }}_own[k] for people, k in this.{{ sex }}_own]
            as {{ sex }}_effect{{ ',' if not loop.last }}
    {% endfor %}
    from shared_dates as this
    inner join shared_dates as baseline using ({{ run }}, step)
    where baseline.scenario = 'baseline'
),

borne_out as (
    select
        *,
    {% for sex in sexes %}
        [
            if(effect = 0, 1, least(greatest(({{ sex }}_target[k] - {{ sex }}_before[k]) / effect, 0), 1))
            for effect, k in {{ sex }}_effect
        ] as {{ sex }}_kept{{ ',' if not loop.last }}
    {% endfor %}
    from effects
),

scales as (
    select
        *,
    {% for sex in sexes %}
        [
            coalesce(people / nullif(greatest({{ sex }}_before[k] + {{ sex }}_kept[k] * {{ sex }}_effect[k], 0), 0), 1)
            for people, k in {{ sex }}_target
        ] as {{ sex }}_scale{{ ',' if not loop.last }}
    {% endfor %}
    from borne_out
),

-- Factors now stand by the group that a cohort is in at the period's end. The newborn follow the youngest before them.
periods as (
    select
        {{ run }},
        scenario,
        step as opening_step,
        lead(step) over one_run as closing_step,
        {% for factor in factors %}
            list_prepend({{ factor }}[1], {{ factor }}) as {{ factor }}_opening,
            lead(list_append({{ factor }}, {{ factor }}[-1])) over one_run as {{ factor }}_closing,
        {% endfor %}
        male_target,
        female_target
    from scales
    window one_run as (partition by {{ run }}, scenario order by step)
),

-- A scenario is left alone through the first year in which it differs. So a housing estate changes nothing before its
-- date, and brings exactly its people on it.
paths as (
    select
        {{ run }},
        scenario,
        step,
        {{ people_from(0, 1) }} as total
    from stepped
),

years as (
    select
        *,
        min(step) filter (where is_changed) over (partition by {{ run }}, scenario) as first_change
    from (
        select
            * exclude (total),
            total != max(total) filter (where scenario = 'baseline') over (partition by {{ run }}, step) as is_changed
        from paths
    ) as compared
)

select
    {{ run }},
    scenario,
    step,
    opening_step + {{ step_years() }} - step as years_left,
    greatest(opening_step, first_change) as from_step,
    greatest(step - from_step, 0) / greatest(closing_step - from_step, 1) as part_done,
    {% for factor in factors %}
        [
            coalesce(opening + part_done * ({{ factor }}_closing[k] - opening), opening)
            for opening, k in {{ factor }}_opening
        ] as {{ factor }},
    {% endfor %}
    if(step = opening_step, male_target, null) as male_target,
    if(step = opening_step, female_target, null) as female_target
from years
inner join periods using ({{ run }}, scenario)
where step >= opening_step and step < coalesce(closing_step, step + 1)
