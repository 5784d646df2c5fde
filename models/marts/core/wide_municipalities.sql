-- One series for all municipalities, so that no one is counted twice and every row has the same dates.
with outlook as not materialized (
    select * from {{ ref('fct_projection_summary') }}
    where level = 'municipality' and is_headline and scenario = 'baseline' and horizon_years in (0, 10, 20, 30)
),

coverage as (
    select
        series,
        base_date,
        count(*) as municipalities,
        municipalities >= 0.9 * max(municipalities) over () as is_wide
    from outlook
    where horizon_years = 0
    group by series, base_date
),

chosen as (
    select series from coverage
    inner join {{ ref('int_series') }} using (series, base_date)
    order by
        residents = 'foreign' asc,
        is_wide desc,
        residents = 'japanese' asc,
        base_date desc,
        municipalities desc,
        series asc
    limit 1
),

counts as (
    select
        area_code,
        series,
        method,
        base_date,
        {% for measure in ['population', 'population_0_14', 'population_15_64', 'population_65_plus',
            'population_75_plus', 'women_20_39'] %}
            any_value({{ measure }}) filter (where horizon_years = 0) as {{ measure }}_base,
            {% for years in [10, 20, 30] %}
                any_value({{ measure }}) filter (where horizon_years = {{ years }}) as {{ measure }}_in_{{ years }}y,
            {% endfor %}
        {% endfor %}
        population_in_30y - population_base as change_in_30y
    from outlook
    semi join chosen using (series)
    group by all
)

select
    area_code,
    areas.area_name,
    areas.level,
    areas.prefecture_code,
    areas.prefecture_name,
    areas.latitude,
    areas.longitude,
    counts.* exclude (area_code)
from counts
inner join {{ ref('int_areas') }} as areas using (area_code)
order by area_code
