-- A scenario first takes over the corrections of its baseline, and is scaled further only after the first year in which
-- it differs. So a housing estate changes nothing before its date, and brings exactly its people on it.
{% set run = 'series, base_date, method, area_code' %}

with stepped as not materialized (
    select * from {{ ref('int_stepped_years') }}
    semi join (
        select * from {{ ref('int_yearly_runs') }}
        where is_scaled
    ) as runs using (series, base_date, method)
),

targets as not materialized (
    select * replace ({{ step_years() }} * step as step) from {{ ref('int_projected_vectors') }}
    semi join {{ ref('int_yearly_runs') }} using (series, base_date, method)
),

baselines as not materialized (
    select
        *,
        0 as kept_until
    from stepped
    where scenario = 'baseline'
),

scaled_baselines as materialized (
    {{ scaled_to_five_years('baselines', 'targets') }}
),

corrected as materialized (
    select
        {{ run }},
        own.scenario,
        step,
        own.male != baselines.male or own.female != baselines.female as differs,
        {% for sex in ['male', 'female'] %}
            if(
                differs,
                [greatest(people - baselines.{{ sex }}[k] + scaled.{{ sex }}[k], 0) for people, k in own.{{ sex }}],
                scaled.{{ sex }}
            ) as {{ sex }}{{ ',' if not loop.last }}
        {% endfor %}
    from stepped as own
    inner join baselines using ({{ run }}, step)
    inner join scaled_baselines as scaled using ({{ run }}, step)
    where own.scenario != 'baseline'
),

scenarios as not materialized (
    select *
    from corrected
    inner join (
        select
            {{ run }},
            scenario,
            coalesce(min(step) filter (where differs), 0) as kept_until
        from corrected
        group by all
    ) as changes using ({{ run }}, scenario)
)

select * from scaled_baselines
union all
select * from ({{ scaled_to_five_years('scenarios', 'targets') }})
