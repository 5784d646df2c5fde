-- The very old do not leave a nation, so what its open cohort loses in a run is that run's deaths. Where nothing is
-- known of mortality, the losses of the series' highest areas are likewise the best evidence, within limits.
with areas as (
    select * from {{ ref('int_area_schedules') }}
    semi join {{ ref('int_series') }} using (series, base_date)
    inner join {{ ref('int_areas') }} using (area_code)
),

closed as (
    select series, base_date, area_code, schedule_code
    from areas
    anti join (select series, area_code as parent_code from areas) as parents using (series, parent_code)
    where level = 'nation' or schedule_code = ''
),

paths as (
    select
        series,
        base_date,
        method,
        area_code,
        schedule_code,
        step,
        {% for sex in ['male', 'female'] %}
            {{ sex }}[-1] / nullif(lag({{ open_cohort(sex) }}) over by_step, 0) as {{ sex }}_ratio{{ ',' if not loop.last }}
        {% endfor %}
    from {{ ref('int_published_vectors') }}
    inner join closed using (series, base_date, area_code)
    where scenario = 'baseline'
    window by_step as (partition by series, method, area_code order by step)
)

select
    series,
    method,
    area_code,
    step,
    {% for sex in ['male', 'female'] %}
        least(greatest(
            coalesce((1 - {{ sex }}_ratio) / nullif((1 - {{ sex }}_survival[-1]) * coalesce({{ sex }}_mix, 1), 0), 1), 2 / 3
        ), 3 / 2) as {{ sex }}_control{{ ',' if not loop.last }}
    {% endfor %}
from paths
inner join {{ ref('int_run_survival') }} using (series, base_date, schedule_code, step)
left join {{ ref('int_open_group_mix') }} using (series, area_code, step)
where step > 0 and held_share = {{ held_share('method') }}
