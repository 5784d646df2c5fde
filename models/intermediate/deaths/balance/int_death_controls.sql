-- From middle age a nation's migration is slight, so what its cohorts lose in a run is that run's deaths. Where nothing
-- is known of mortality, the open cohort of a series' highest area is likewise the best evidence. No factor goes beyond
-- a half either way, since such a loss is no longer deaths.
{% set sexes = ['male', 'female'] %}

with areas as (
    select * from {{ ref('int_area_schedules') }}
    semi join {{ ref('int_series') }} using (series, base_date)
    inner join {{ ref('int_areas') }} using (area_code)
),

coverage as (
    select
        series,
        count(*) filter (where level = 'prefecture') as prefectures,
        bool_and(schedule_code = '') as is_standard
    from areas
    group by series
),

parents as (
    select
        series,
        area_code as parent_code
    from areas
),

-- A "nation" that is only the sum of one town is not closed: the town's old people do move.
closed as (
    select
        series,
        base_date,
        area_code,
        schedule_code,
        level = 'nation' and (prefectures >= 47 or not is_summed) as is_nation
    from areas
    anti join parents using (series, parent_code)
    inner join coverage using (series)
    inner join {{ ref('int_population_vectors') }} using (series, area_code)
    where reference_date = base_date and (is_nation or is_standard)
),

paths as (
    select
        series,
        base_date,
        method,
        area_code,
        schedule_code,
        is_nation,
        step,
    {% for sex in sexes %}
        {{ sex }},
        list_prepend(null, lag({{ cohorts_ageing(sex) }}) over by_step) as {{ sex }}_before{{ ',' if not loop.last }}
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
    is_nation,
{% for sex in sexes %}
    [
        least(greatest(coalesce(
            (1 - {{ sex }}[k] / nullif({{ sex }}_before[k], 0)) / nullif(1 - ratio, 0) / case
                when k = len({{ sex }}) then coalesce(nullif({{ sex }}_mix, 0), 1)
                when is_nation and {{ age_at('k') }} > cohort_losses_age then 1
            end,
            1
            ), 2 / 3), 3 / 2)
        for ratio, k in {{ sex }}_survival
    ] as {{ sex }}_control{{ ',' if not loop.last }}
{% endfor %}
from paths
inner join {{ ref('int_run_survival') }} using (series, base_date, schedule_code, step)
left join {{ ref('int_open_group_mix') }} using (series, area_code, step)
cross join {{ ref('stg_settings') }}
where step > 0 and held_share = {{ held_share('method') }}
