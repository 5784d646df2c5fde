with inputs as (
    select * from {{ ref('int_evidence_inputs') }}
),

cells as (
    select
        series,
        area_code,
        reference_date,
        age_from // {{ step_years() }} * {{ step_years() }} as age_group,
        bool_or(basis = 'projected') as is_projected,
        bool_or(age_to is null) as is_open,
        sum(if(sex = 'male', population, 0)) as male,
        sum(if(sex = 'female', population, 0)) as female
    from inputs
    group by all
),

-- Sorting a list of structs orders it by its first field, the age.
as_given as (
    select
        series,
        area_code,
        reference_date,
        if(bool_or(is_projected), 'projected', 'observed') as basis,
        min(age_group) filter (where is_open) as open_age,
        max(age_group) as last_age,
        list_sort(list({ 'age': age_group, 'male': male, 'female': female }) filter (where age_group is not null))
            as known,
        coalesce(sum(male) filter (where age_group is null), 0) as unknown_male,
        coalesce(sum(female) filter (where age_group is null), 0) as unknown_female
    from cells
    group by series, area_code, reference_date
),

known_ages as (
    select
        * exclude (known, last_age),
        coalesce(open_age, last_age) as top_age,
        list_transform(known, lambda cell: cell.male) as male,
        list_transform(known, lambda cell: cell.female) as female,
        (unknown_male > 0 and coalesce(list_sum(male), 0) = 0)
        or (unknown_female > 0 and coalesce(list_sum(female), 0) = 0)
        or top_age is null as lacks_ages
    from as_given
),

-- Where no one of a sex has a known age, the age structure of all the series' areas on that date stands in.
lacking as (
    select * from known_ages
    where lacks_ages
),

to_pool as (
    select * from known_ages
    semi join lacking using (series, reference_date)
),

pooled as (
    {{ sum_vectors('to_pool', 'series, reference_date') }}
),

shapes as (
    select
        own.* replace (coalesce(own.top_age, {{ open_age('pooled.male') }}, 0) as top_age),
    {% for sex in ['male', 'female'] %}
        coalesce(list_sum(own.{{ sex }}), 0) + own.unknown_{{ sex }} as {{ sex }}_total,
        case
            when list_sum(own.{{ sex }}) > 0 then own.{{ sex }}
            when list_sum(pooled.{{ sex }}) > 0 then pooled.{{ sex }}
            else list_resize([1e0], coalesce(len(own.{{ sex }}), len(pooled.{{ sex }}), 1), 1e0)
        end as {{ sex }}_shape{{ "," if not loop.last }}
    {% endfor %}
    from known_ages as own
    left join pooled using (series, reference_date)
),

folded as (
    select
        *,
        {{ fold_ages('male_shape', 'top_age') }} as male_groups,
        {{ fold_ages('female_shape', 'top_age') }} as female_groups,
        male_total / list_sum(male_shape) as male_scale,
        female_total / list_sum(female_shape) as female_scale
    from shapes
)

select
    series,
    basis,
    area_code,
    reference_date,
    list_transform(male_groups, lambda people: people * male_scale) as male,
    list_transform(female_groups, lambda people: people * female_scale) as female,
    unknown_male + unknown_female as unknown_age,
    lacks_ages,
    open_age is null and not lacks_ages as lacks_open_group,
    basis = 'observed' and reference_date > {{ base_cutoff() }} as is_after_base
from folded
