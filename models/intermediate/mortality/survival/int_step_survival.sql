-- Survival for every area and step of the real run, and in the observed periods before it.
-- Ratios that end early are held. Where an area has none at all, the model life table stands in.
{{ config(materialized='view') }}

with vectors as not materialized (
    select * from {{ ref('int_survival_vectors') }}
),

known as (
    select
        series,
        area_code,
        arg_min(male_survival, step) as male_earliest,
        arg_min(female_survival, step) as female_earliest,
        min(step) as first_known,
        max(step) as last_known
    from vectors
    group by all
),

standard as (
    select
        top_age,
        any_value(ratios) filter (where sex = 'male') as male_standard,
        any_value(ratios) filter (where sex = 'female') as female_standard
    from {{ ref('int_standard_survival') }}
    group by all
),

steps as (
    select
        series,
        base_date,
        base.area_code,
        origins.top_age,
        unnest(generate_series(1, origins.steps)) as step
    from {{ ref('int_projection_origins') }} as origins
    inner join {{ ref('int_base_vectors') }} as base using (series, base_date)
    where not origins.is_backtest
)

select
    steps.series,
    steps.base_date,
    steps.area_code,
    steps.step,
    {% for sex in ['male', 'female'] %}
        [coalesce({{ sex }}_earliest[k], s) for s, k in {{ sex }}_standard] as {{ sex }}_observed,
        [coalesce(vectors.{{ sex }}_survival[k], s) for s, k in {{ sex }}_observed]
            as {{ sex }}_survival,
    {% endfor %}
    known.area_code is null as is_standard
from steps
inner join standard using (top_age)
left join known on steps.series = known.series and steps.area_code = known.area_code
left join vectors
    on
        steps.series = vectors.series
        and steps.area_code = vectors.area_code
        and least(steps.step, known.last_known) = vectors.step
