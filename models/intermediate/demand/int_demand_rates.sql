with supplied as (
    {{ under_current_codes(ref('stg_demand_rates'), ['measure']) }}
),

given as (
    select
        * exclude (area_code),
        coalesce(area_code, 'any area') as rate_code
    from supplied
    qualify
        coalesce(reference_date <= {{ evidence_cutoff() }}, true)
        or reference_date = min(reference_date) over (partition by measure, rate_code)
    union all by name
    select
        *,
        {{ households() }} as measure,
        'shipped rates' as rate_code
    from {{ ref('headship_rates') }}
),

rate_dates as (
    select
        measure,
        rate_code,
        reference_date as rate_date
    from (
        select distinct
            measure,
            rate_code,
            reference_date
        from given
    ) as dates
    qualify reference_date is not null or count(*) over (partition by measure, rate_code) = 1
),

-- A row without a date or a sex serves each. One that has them comes first.
listed as (
    select
        measure,
        rate_code,
        rate_date,
        list((sex, age_from, age_to, rate) order by reference_date nulls last, sex nulls last) as given_rows
    from rate_dates
    inner join given using (measure, rate_code)
    where coalesce(given.reference_date = rate_date, true)
    group by all
),

single_ages as materialized (
    select
        * exclude (given_rows),
        {% for sex in ['male', 'female'] %}
            [
                coalesce([
                    cell[4] for cell in given_rows
                    if coalesce(cell[1], '{{ sex }}') = '{{ sex }}' and age between cell[2] and coalesce(cell[3], age)
                ][1], 0)
                for age in {{ ages_up_to(130, width=1) }}
            ] as {{ sex }}_by_age,
        {% endfor %}
        -- The share still alive at each age, roughly as in Japan. It weighs the rates within an open group.
        [exp(-exp((age - 89) / 9)) for age in {{ ages_up_to(130, width=1) }}] as alive
    from listed
),

shapes as (
    select
        age_width,
        {{ open_age('male', 'age_width') }} as top_age
    from {{ ref('int_demand_people') }}
    union distinct
    select
        unnest([1, 1, {{ step_years() }}]) as age_width,
        unnest([single_top_age, grouped_top_age, grouped_top_age]) as top_age
    from {{ ref('int_demand_origins') }}
    union distinct
    select
        1 as age_width,
        top_age
    from {{ ref('int_yearly_runs') }}
),

grouped as (
    select
        * exclude (male_by_age, female_by_age, alive),
    {% for sex in ['male', 'female'] %}
        list_append(
            [list_avg({{ sex }}_by_age[age + 1:age + age_width]) for age in range(0, top_age, age_width)],
            list_dot_product({{ ages_from(sex ~ '_by_age', 'top_age', 1) }}, {{ ages_from('alive', 'top_age', 1) }})
            / {{ sum_from('alive', 'top_age', 1) }}
        ) as {{ sex }}_rates{{ "," if not loop.last }}
    {% endfor %}
    from single_ages
    cross join shapes
    where top_age is not null
),

with_next as (
    select
        *,
        if(row_number() over by_date = 1, date '-infinity', rate_date) as valid_from,
        lead(rate_date) over by_date as next_date,
        lead(male_rates) over by_date as male_next,
        lead(female_rates) over by_date as female_next
    from grouped
    window by_date as (partition by measure, rate_code, age_width, top_age order by rate_date)
)

select
    * exclude (next_date, male_next, female_next),
    coalesce(next_date, date 'infinity') as valid_before,
{% for sex in ['male', 'female'] %}
    [
        coalesce(({{ sex }}_next[k] - rate) / {{ years_from('rate_date', 'next_date') }}, 0)
        for rate, k in {{ sex }}_rates
    ] as {{ sex }}_change{{ "," if not loop.last }}
{% endfor %}
from with_next
