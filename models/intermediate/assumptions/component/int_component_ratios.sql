with settings as (
    select * from {{ ref('stg_settings') }}
),

observed as (
    select ratios.*
    from {{ ref('int_ccr_ratios') }} as ratios
    inner join {{ ref('int_projection_runs') }} as runs using (series, base_date)
    where runs.method = 'component' and not runs.is_backtest
),

added_up as (
    select
        observed.series,
        observed.base_date,
        observed.area_code,
        survival.step,
        {% for sex in ['male', 'female'] %}
            [
                if(
                    k = 1,
                    coalesce(supplied.{{ sex }}_children, change_ratio),
                    survival.{{ sex }}_survival[k] + coalesce(
                        supplied.{{ sex }}_migration[k],
                        if(observed.has_evidence, change_ratio - survival.{{ sex }}_observed[k], 0)
                    )
                )
                for change_ratio, k in observed.{{ sex }}_ratios
            ] as {{ sex }}_sums,
        {% endfor %}
        coalesce(supplied.mother_age_from, settings.mother_age_from) as mother_age_from,
        coalesce(supplied.mother_age_to, settings.mother_age_to) as mother_age_to,
        not observed.has_evidence and coalesce(list_count(supplied.male_migration), 0) = 0 as lacks_migration
    from observed
    inner join {{ ref('int_step_survival') }} as survival using (series, base_date, area_code)
    left join {{ ref('int_supplied_components') }} as supplied using (series, area_code, step)
    cross join settings
)

select
    series,
    base_date,
    area_code,
    cast(step as integer) as step,
    list_transform(male_sums, lambda ratio: greatest(ratio, 0)) as male_ratios,
    list_transform(female_sums, lambda ratio: greatest(ratio, 0)) as female_ratios,
    mother_age_from,
    mother_age_to,
    lacks_migration,
    list_min(male_sums || female_sums) < -1e-9 as is_floored
from added_up
