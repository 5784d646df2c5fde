-- exposed(x) are the people who would reach age x in a year, and reached(x) those who did. At age 0, the exposed are
-- the women of the mothers' ages and the reached are the infants.
{% set sexes = ['male', 'female'] %}
{% set pair = 'series, period_start, period_end' %}

with vectors as not materialized (
    select * from {{ ref('int_single_age_vectors') }}
    where not is_graduated
),

both_ends as (
    select
        series,
        dates.paired_date as period_start,
        reference_date as period_end,
        area_code,
        dates.pair_years as years,
        dates.pair_top_age as top_age,
        {% for sex in sexes %}
            {{ fold_ages('earlier.' ~ sex, 'pair_top_age', 1) }} as {{ sex }}_start,
            {{ fold_ages('later.' ~ sex, 'pair_top_age', 1) }} as {{ sex }}_end,
        {% endfor %}
        {{ sum_between('later.female', 'mother_age_from', 'mother_age_to', 1) }} as mothers
    from {{ ref('int_yearly_dates') }} as dates
    inner join vectors as later using (series, reference_date)
    inner join (select * rename (reference_date as paired_date) from vectors) as earlier
        using (series, area_code, paired_date)
    cross join {{ ref('stg_settings') }}
),

-- Over any other time than a year, the earlier people are first aged by that time. The change of the cohorts that
-- passed an age is then restated per year.
aged as (
    select
        *,
        cast(floor(years) as integer) as whole_years,
        years - whole_years as part_year,
        {% for sex in sexes %}
            list_transform({{ ages_up_to('top_age', 1) }}, lambda age: if(
                age < top_age,
                (1 - part_year) * {{ at_age(sex ~ '_start', 'greatest(age - whole_years, 0)', 1) }},
                {{ sum_from(sex ~ '_start', 'age - whole_years', 1) }}
            ) + part_year * {{ at_age(sex ~ '_start', 'greatest(age - whole_years - 1, 0)', 1) }}) as {{ sex }}_aged,
        {% endfor %}
        cast(ceil(years) as integer) as youngest_followed,
        greatest(cast(round(years) as integer), 1) as cohorts
    from both_ends
    where years != 1
),

passing as (
    select
        * exclude (male_start, female_start),
    {% for vector in ['male_aged', 'male_end', 'female_aged', 'female_end'] %}
        list_transform(range(1, top_age + 1), lambda age: list_avg({{ vector }}[
            {{ age_position('greatest(age, youngest_followed)', 1) }}:
            {{ age_position('greatest(age + cohorts - 1, youngest_followed)', 1) }}
            ])) as {{ vector }}_mean{{ ',' if not loop.last }}
    {% endfor %}
    from aged
),

own as (
    select
        {{ pair }},
        area_code,
    {% for sex in sexes %}
        list_prepend(mothers, {{ cohorts_ageing(sex ~ '_start') }}) as {{ sex }}_exposed,
        {{ sex }}_end as {{ sex }}_reached{{ ',' if not loop.last }}
    {% endfor %}
    from both_ends
    where years = 1
    union all
    select
        {{ pair }},
        area_code,
    {% for sex in sexes %}
        list_prepend(mothers, {{ sex }}_aged_mean) as {{ sex }}_exposed,
        list_prepend({{ at_age(sex ~ '_end', 0, 1) }}, [
            if(people > 0, people * pow({{ sex }}_end_mean[k] / people, 1 / years), 0)
            for people, k in {{ sex }}_aged_mean
            ]) as {{ sex }}_reached{{ ',' if not loop.last }}
    {% endfor %}
    from passing
),

-- A summed parent that covers different ground on the two dates is compared through the parts that both have.
uneven as (
    select distinct
        own.series,
        own.period_start,
        own.period_end,
        own.area_code
    from own
    inner join {{ ref('int_matched_sums') }} as matched using (series, area_code)
    where matched.is_consecutive and matched.period_end > own.period_start and matched.period_end <= own.period_end
),

parts as (
    select
        {{ pair }},
        area_code,
        unnest(sums.part_codes) as part_code
    from uneven
    inner join (select * rename (reference_date as period_end) from {{ ref('int_plain_sums') }}) as sums
        using (series, area_code, period_end)
)

select * from own
anti join uneven using ({{ pair }}, area_code)
union all by name
select * exclude (part_count)
from ({{ sum_up(
    'own', ['series', 'period_start', 'period_end'], parts='parts',
    vectors=['male_exposed', 'male_reached', 'female_exposed', 'female_reached']
) }})
