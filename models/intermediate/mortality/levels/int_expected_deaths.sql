-- The deaths that a place would have had at the rates m of the life table that it borrows, in a year without disaster:
--
--   E = length of the period × sum over sex and age of m × population at the period's midpoint.
{% set sexes = ['male', 'female'] %}
{% set count = 'population_series, area_code, table_year' %}

with periods as (
    select * from {{ ref('int_registered_periods') }}
),

people as (
    select
        {{ count }},
        table_area_code,
        reference_date,
        male,
        female,
        {{ open_age('male') }} as top_age
    from (select distinct {{ count }}, table_area_code, unnest([date_from, date_to]) as reference_date from periods)
    inner join (select * rename (series as population_series) from {{ ref('int_population_vectors') }})
        using (population_series, area_code, reference_date)
),

rates as (
    select
        table_area_code,
        table_year,
        top_age,
        age,
        {% for sex in sexes %}
            coalesce(sum(weight * {{ group_death_rate('usual', 'age', 'age = top_age') }}) filter (
                where sex = '{{ sex }}'
            ), 0) as {{ sex }}_rate,
        {% endfor %}
        -- A period's ratios from `local_survival_age` up reach half of the deaths in that age group.
        (sign(age - local_survival_age) + 1) / 2 as local_share
    from (
        select distinct
            table_area_code,
            table_year,
            top_age
        from people
    ) as wanted
    inner join (
        select
            *,
            coalesce(usual_above, above) as usual
        from {{ ref('int_table_years') }}
    ) as tables on table_area_code = tables.area_code and table_year = tables.year and tables.track = 'observed'
    cross join unnest({{ ages_up_to('top_age') }}) as ages (age)
    cross join {{ ref('stg_settings') }}
    group by all
),

rate_vectors as (
    select
        table_area_code,
        table_year,
        top_age,
        list(male_rate order by age) || list(female_rate order by age) as all_rates,
        list(male_rate * local_share order by age) || list(female_rate * local_share order by age) as local_rates
    from rates
    group by all
),

deaths_a_year as (
    select
        {{ count }},
        reference_date,
        list_dot_product(male || female, all_rates) as at_all_ages,
        list_dot_product(male || female, local_rates) as at_local_ages
    from people
    inner join rate_vectors using (table_area_code, table_year, top_age)
)

select
    periods.* exclude (population_series, table_year, date_from, date_to, progress),
    -- Evacuees stay on the register, and their deaths with them, but a census no longer counts them.
    (later.at_all_ages < earlier.at_all_ages / 2) is true as is_evacuated,
    (period_end - period_start) / 365.25
    * (earlier.at_all_ages + coalesce(progress * (later.at_all_ages - earlier.at_all_ages), 0)) as expected,
    (earlier.at_local_ages + coalesce(later.at_local_ages, 0))
    / nullif(earlier.at_all_ages + coalesce(later.at_all_ages, 0), 0) as local_ages_share
from periods
inner join (select * rename (reference_date as date_from) from deaths_a_year) as earlier using ({{ count }}, date_from)
left join (select * rename (reference_date as date_to) from deaths_a_year) as later using ({{ count }}, date_to)
where expected > 0
