{% set sexes = ['male', 'female'] %}
{% set key = 'series, area_code, reference_date' %}

with wanted as (
    select series from {{ ref('int_series') }}
    where not is_official and (select yearly_years > 0 from {{ ref('stg_settings') }})
),

-- Sorting a list of structs orders it by its first field, the age.
listed as (
    select
        {{ key }},
    {% for sex in sexes %}
        list_sort(list({ 'age': age_from, 'people': population }) filter (where sex = '{{ sex }}'))
            as {{ sex }}_cells{{ ',' if not loop.last }}
    {% endfor %}
    from {{ ref('int_population_inputs') }}
    where age_from = age_to
    group by all
),

-- Many tables have single ages only up to some age. They are kept as far as they fill whole groups.
given as (
    select
        *,
        least(
            {% for sex in sexes %}
                len([cell for cell, k in {{ sex }}_cells if cell.age = {{ age_at('k', 1) }}]){{ ',' if not loop.last }}
            {% endfor %}
        ) // {{ step_years() }} * {{ step_years() }} as single_below
    from listed
),

-- Children come from the mothers' ages, so a table must have single ages beyond those, or else be graduated.
candidates as (
    select
        {{ key }},
        coalesce(single_below, 0) <= mother_age_to as is_graduated,
        least({{ open_age('counted.male') }}, if(is_graduated, null, single_below)) as top_age,
        least(coalesce(single_below, 0), top_age) as ages_kept,
    {% for sex in sexes %}
        {{ sex }}_cells,
        graduated.{{ sex }} as {{ sex }}_estimates,
        counted.{{ sex }}{{ ',' if not loop.last }}
    {% endfor %}
    from given
    full join {{ ref('int_graduated_vectors') }} as graduated using ({{ key }})
    inner join {{ ref('int_counted_vectors') }} as counted using ({{ key }})
    semi join wanted using (series)
    cross join (select mother_age_to from {{ ref('stg_settings') }}) as settings
    where top_age > mother_age_to and (not is_graduated or graduated.male is not null)
),

joined as (
    select
        {{ key }},
        is_graduated,
        top_age,
    {% for sex in sexes %}
        {{ fold_ages(sex, 'top_age') }} as {{ sex }}_groups,
        list_concat(
            list_transform({{ sex }}_cells[:ages_kept], lambda cell: cell.people),
            if(is_graduated, {{ ages_from(sex ~ '_estimates', 'ages_kept', 1) }}, [{{ sum_from(sex, 'top_age') }}])
        ) as {{ sex }}_ages{{ ',' if not loop.last }}
    {% endfor %}
    from candidates
),

added_up as (
    select
        *,
        {{ in_groups('male_ages', 'top_age') }} as male_known,
        {{ in_groups('female_ages', 'top_age') }} as female_known
    from joined
)

select
    {{ key }},
    is_graduated,
    -- The groups also hold the people of unknown age.
{% for sex in sexes %}
    if(
        {{ sex }}_known = {{ sex }}_groups,
        {{ sex }}_ages,
        {{ scaled_to_groups(sex ~ '_ages', sex ~ '_known', sex ~ '_groups') }}
    ) as {{ sex }}{{ ',' if not loop.last }}
{% endfor %}
from added_up
