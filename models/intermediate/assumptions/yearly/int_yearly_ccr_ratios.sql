-- The worksheet: the mean of the last few one-year ratios. An age without any takes the parent's ratio, and so do a
-- district's oldest ages. An area without a parent takes the model life table's.
{% set sexes = ['male', 'female'] %}

with recursive settings as (
    select * exclude (base_date) from {{ ref('stg_settings') }}
),

origins as (
    select distinct
        series,
        base_date,
        top_age,
        first_pair_end
    from {{ ref('int_yearly_runs') }}
    where has_own_ratios and method != 'recommended'
),

pairs as (
    select
        series,
        base_date,
        area_code,
        period_end,
        male_reached[1] + female_reached[1] as infants,
        sex_ratio_at_birth,
    {% for sex in sexes %}
        {{ fold_ages(sex ~ '_exposed', 'top_age', 1) }} as {{ sex }}_exposed,
        {{ fold_ages(sex ~ '_reached', 'top_age', 1) }} as {{ sex }}_reached{{ ',' if not loop.last }}
    {% endfor %}
    from origins
    inner join {{ ref('int_yearly_transitions') }} using (series)
    cross join settings
    where period_end between first_pair_end and base_date
),

cells as (
    select
        series,
        base_date,
        area_code,
        period_end,
    {% for sex, births in [('male', 'sex_ratio_at_birth'), ('female', '100')] %}
        [
            if(k = 1, infants * {{ births }} / (sex_ratio_at_birth + 100), {{ sex }}_reached[k]) / nullif(people, 0)
            for people, k in {{ sex }}_exposed
        ] as {{ sex }}{{ ',' if not loop.last }}
    {% endfor %}
    from pairs
),

by_age as (
    select
        series,
        base_date,
        area_code,
        k,
        favg(male) as male,
        favg(female) as female
    from (
        select
            * replace (unnest(male) as male, unnest(female) as female),
            generate_subscripts(male, 1) as k
        from cells
    ) as unfolded
    group by all
),

own as (
    select
        series,
        base_date,
        area_code,
        list(male order by k) as male,
        list(female order by k) as female
    from by_age
    group by all
),

candidates as materialized (
    select
        *,
        if(level = 'district', {{ age_position('district_borrow_age', 1) }}, null) as borrow_from
    from origins
    inner join (
        select distinct
            series,
            ancestor_code as area_code
        from {{ ref('int_single_age_vectors') }}
        inner join {{ ref('int_area_lineage') }} using (area_code)
    ) as known using (series)
    inner join (
        select
            area_code,
            level,
            parent_code
        from {{ ref('int_areas') }}
    ) as areas using (area_code)
    left join own using (series, base_date, area_code)
    cross join (select district_borrow_age from settings) as borrowing
),

settled as (
    select
        series,
        base_date,
        area_code,
        candidates.male is not null as has_evidence,
        {% for sex in sexes %}
            [coalesce(candidates.{{ sex }}[k], if(k = 1, 0, ratio)) for ratio, k in standard.{{ sex }}_survival]
                as {{ sex }}_ratios,
        {% endfor %}
        candidates.parent_code
    from candidates
    inner join {{ ref('int_yearly_standard') }} as standard using (top_age)
    where candidates.parent_code is null
    union all
    select
        child.series,
        child.base_date,
        child.area_code,
        child.male is not null or parent.has_evidence as has_evidence,
        {% for sex in sexes %}
            [
                if(k >= child.borrow_from and parent.has_evidence, ratio, coalesce(child.{{ sex }}[k], ratio))
                for ratio, k in parent.{{ sex }}_ratios
            ] as {{ sex }}_ratios,
        {% endfor %}
        child.parent_code
    from settled as parent
    inner join candidates as child
        on parent.series = child.series and parent.base_date = child.base_date and parent.area_code = child.parent_code
)

select * exclude (has_evidence) from settled
where has_evidence
