{% set sexes = ['male', 'female'] %}

with cells as (
    select
        series,
        area_code,
        reference_date,
        age_from,
        sum(if(sex = 'male', population, 0)) as male,
        sum(if(sex = 'female', population, 0)) as female
    from {{ ref('int_population_inputs') }}
    semi join (
        select * from {{ ref('int_series') }}
        where not is_official and (select yearly_years > 0 from {{ ref('stg_settings') }})
    ) as own_series using (series)
    where age_from = age_to
    group by all
),

-- Many tables have single ages only up to some age. They are kept as far as they fill whole groups.
given as (
    select
        series,
        area_code,
        reference_date,
        list_sort(list({ 'age': age_from, 'male': male, 'female': female })) as listed,
        len(list_filter([cell.age = k - 1 for cell, k in listed], lambda in_place: in_place)) as ages_given,
        ages_given // {{ step_years() }} * {{ step_years() }} as single_below
    from cells
    group by series, area_code, reference_date
),

graduated as (
    select * from {{ ref('int_graduated_vectors') }}
    where (select yearly_years > 0 from {{ ref('stg_settings') }})
),

candidates as (
    select
        series,
        area_code,
        reference_date,
        coalesce(single_below, 0) <= mother_age_to as is_graduated,
        if(is_graduated, {{ open_age('counted.male') }}, least(single_below, {{ open_age('counted.male') }})) as top_age,
        least(coalesce(single_below, 0), top_age) as ages_kept,
        {% for sex in sexes %}
            {{ fold_ages('counted.' ~ sex, 'top_age') }} as {{ sex }}_groups,
            list_concat(
                list_transform(listed[:ages_kept], lambda cell: cell.{{ sex }}),
                if(is_graduated, {{ ages_from('graduated.' ~ sex, 'ages_kept', 1) }}, [{{ sex }}_groups[-1]])
            ) as {{ sex }}_ages,
            {{ in_groups(sex ~ '_ages', 'top_age') }} as {{ sex }}_known{{ ',' if not loop.last }}
        {% endfor %}
    from given
    full join graduated using (series, area_code, reference_date)
    inner join {{ ref('int_counted_vectors') }} as counted using (series, area_code, reference_date)
    cross join (select mother_age_to from {{ ref('stg_settings') }}) as settings
    where top_age > mother_age_to and (single_below > mother_age_to or graduated.male is not null)
)

select
    series,
    area_code,
    reference_date,
    is_graduated,
    -- The groups also hold the people of unknown age.
    {% for sex in sexes %}
        if(
            {{ sex }}_known = {{ sex }}_groups,
            {{ sex }}_ages,
            {{ scaled_to_groups(sex ~ '_ages', sex ~ '_known', sex ~ '_groups') }}
        ) as {{ sex }}{{ ',' if not loop.last }}
    {% endfor %}
from candidates
