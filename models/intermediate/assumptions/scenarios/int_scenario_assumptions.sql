-- Each method's ratios under each scenario, for the real run. For each lever, an area follows the rows of the nearest
-- area at or above it that has any. Arrivals in an area above it reach it in proportion to its base population.
with settings as (
    select * from {{ ref('stg_settings') }}
),

effects as (
    select * from {{ ref('int_scenario_effects') }}
),

scenarios as (
    select distinct
        series,
        scenario
    from effects
),

base as (
    select
        series,
        area_code,
        total
    from {{ ref('int_base_vectors') }}
    semi join (
        select * from {{ ref('int_projection_origins') }}
        where not is_backtest
    ) as o using (series, base_date)
    where series in (select series from scenarios)
),

above as (
    select
        base.series,
        base.area_code,
        lineage.ancestor_code as governing_code,
        lineage.distance,
        if(lineage.distance = 0, 1, coalesce(base.total / nullif(ancestors.total, 0), 0)) as share
    from base
    inner join {{ ref('int_area_lineage') }} as lineage using (area_code)
    inner join base as ancestors on base.series = ancestors.series and lineage.ancestor_code = ancestors.area_code
    union all
    select
        series,
        area_code,
        '' as governing_code,
        99 as distance,
        1 as share
    from base
),

governed as (
    select
        series,
        above.area_code,
        levers.scenario,
        levers.lever,
        arg_min(governing_code, above.distance) as governing_code,
        arg_min(above.share, above.distance) as share
    from above
    inner join (
        select distinct
            series,
            scenario,
            lever,
            governing_code
        from effects
    ) as levers using (series, governing_code)
    group by all
),

levers as (
    select
        series,
        governed.area_code,
        scenario,
        effects.step,
        {% for sex in ['male', 'female'] %}
            {% for lever in ['migration_factor', 'out_migration_factor', 'fertility_factor'] %}
                any_value({{ sex }}) filter (where lever = '{{ lever }}') as {{ sex }}_{{ lever }},
            {% endfor %}
            {% for lever in ['arrivals', 'households'] %}
                any_value(list_transform({{ sex }}, lambda people: people * share)) filter (where lever = '{{ lever }}')
                    as {{ sex }}_{{ lever }},
            {% endfor %}
        {% endfor %}
        any_value(own_weight) as own_weight,
        any_value(given_rate) as given_rate
    from governed
    inner join effects using (series, scenario, lever, governing_code)
    group by all
)

select
    baseline.series,
    baseline.base_date,
    baseline.method,
    scenarios.scenario,
    baseline.area_code,
    survival.step as first_step,
    survival.step as last_step,
    {% for sex, births in [('male', 'sex_ratio_at_birth'), ('female', '100')] %}
        [
            if(
                k = 1,
                -- A fertility rate spread evenly over the mothers' ages gives 5 / their span in children aged 0-4.
                coalesce({{ sex }}_fertility_factor[1], 1) * coalesce(
                    own_weight * ratio
                    + given_rate * 5 / (baseline.mother_age_to - baseline.mother_age_from + 1)
                    * {{ births }} / (sex_ratio_at_birth + 100),
                    ratio
                ),
                -- Migration is what a ratio holds beyond survival.
                greatest(0, ratio + (ratio - {{ sex }}_survival[k]) * (
                    coalesce({{ sex }}_migration_factor[k], 1)
                    * if(ratio < {{ sex }}_survival[k], coalesce({{ sex }}_out_migration_factor[k], 1), 1) - 1
                ))
            )
            for ratio, k in baseline.{{ sex }}_ratios
        ] as {{ sex }}_ratios,
        [
            coalesce(levers.{{ sex }}_arrivals[k], 0) + coalesce({{ sex }}_households[k], 0)
            for people, k in coalesce(levers.{{ sex }}_arrivals, {{ sex }}_households)
        ] as {{ sex }}_arrivals,
    {% endfor %}
    baseline.mother_age_from,
    baseline.mother_age_to
from scenarios
inner join {{ ref('int_step_survival') }} as survival using (series)
inner join {{ ref('int_projection_assumptions') }} as baseline using (series, base_date, area_code)
left join levers using (series, area_code, scenario, step)
cross join settings
where survival.step between baseline.first_step and baseline.last_step and survival.step <= settings.steps
