-- People move in the middle of a period, so a cohort with survival ratio S has its first half's deaths among those
-- who start and its second half's among those who end. With no migration that is exactly P(start) * (1 - S).
--
--     deaths = P(start) * (1 - sqrt(S)) + P(end) * (1 / sqrt(S) - 1)
--     births = P(0-4, end) / S(birth -> 0-4), and those who do not survive are deaths too
{% set sexes = ['male', 'female'] %}

with runs as (
    select
        series,
        method,
        kept
    from {{ ref('int_projection_runs') }}
    cross join ({{ shares_kept() }}) as shares
    where not is_backtest
),

national_controls as (
    select * from {{ ref('int_death_controls') }}
    where is_nation
    qualify area_code = min(area_code) over (partition by series)
),

-- The model life table stands still, while `recommended` lets survival improve (`improved` in forecast/schedule.py).
-- Where no nation shows by how much, those gains are applied here, or the longer lives would be booked as arrivals.
expected as (
    select
        *,
        if(
            is_standard and method = 'recommended',
            coalesce(list_sum([pow(gain_fade, earlier) for earlier in range(1, step)]), 0),
            0
        ) as gains,
        [
            pow(1 - gain * if(age < 50, 0, greatest(least((100 - age) / 25, 1), 0)), gains)
            for age in [{{ age_at('k') }} for ratio, k in male_survival]
        ] as usual_control,
        coalesce(male_control, usual_control) as male_factors,
        coalesce(female_control, usual_control) as female_factors
    from {{ ref('int_run_survival') }}
    inner join runs using (series)
    left join national_controls using (series, method, step)
    cross join (
        select
            steps,
            recommended_survival_gain as gain,
            recommended_survival_gain_fade as gain_fade
        from {{ ref('stg_settings') }}
    ) as settings
    where held_share = {{ held_share('method', 'kept') }} and step between 1 and steps
),

controlled as (
    select
        series,
        method,
        schedule_code,
        step,
        kept,
        is_standard,
    {% for sex in sexes %}
        1 / greatest({{ at_age(sex ~ '_survival', 0) }}, {{ lowest_survival() }}) as {{ sex }}_births_per_child,
        [{{ with_control('ratio', sex ~ '_factors[k]') }} for ratio, k in {{ sex }}_survival[:-2]] as {{ sex }}_ratios,
        {{ sex }}_survival[-1] as {{ sex }}_open_ratio{{ ',' if not loop.last }}
    {% endfor %}
    from expected
)

-- The open cohort's risk differs from area to area, so it is 0 here.
select
    * exclude (male_ratios, female_ratios),
{% for sex in sexes %}
    if(is_end, [{{ sex }}_births_per_child - 1], [])
    || list_transform({{ ages_from(sex ~ '_ratios', step_years()) }}, lambda ratio: {{ deaths_per_head('ratio') }})
    || if(is_end, [0], [0, 0]) as {{ sex }}_deaths_per_head{{ ',' if not loop.last }}
{% endfor %}
from controlled
cross join (values (false), (true)) as ends (is_end)
