with recursive settings as (
    select * from {{ ref('stg_settings') }}
),

candidates as materialized (
    select
        series,
        base_date,
        area_code,
        sex,
        areas.parent_code,
        origins.top_age,
        supplied.ratios as supplied,
        own.ratios as own,
        if(
            areas.level = 'district' and areas.parent_code is not null,
            {{ age_position('settings.district_borrow_age') }}, len(own.ratios) + 1
        ) as borrow_from,
        coalesce(own.has_pair, false) or supplied.ratios is not null as has_evidence
    from {{ ref('int_own_ratios') }} as own
    left join {{ ref('int_supplied_ratios') }} as supplied using (series, base_date, area_code, sex)
    inner join {{ ref('int_projection_origins') }} as origins using (series, base_date)
    inner join {{ ref('int_areas') }} as areas using (area_code)
    cross join settings
),

settled as (
    select
        series,
        base_date,
        area_code,
        sex,
        has_evidence,
        [coalesce(supplied[k], r, if(k = 1, 0, standard.ratios[k])) for r, k in own] as ratios,
        [if(coalesce(supplied[k], r) is null, null, area_code) for r, k in own] as sources
    from candidates
    inner join {{ ref('int_standard_survival') }} as standard using (top_age, sex)
    where parent_code is null
    union all
    select
        child.series,
        child.base_date,
        child.area_code,
        child.sex,
        child.has_evidence or parent.has_evidence as has_evidence,
        [
            coalesce(
                child.supplied[k], if(k < child.borrow_from or parent.sources[k] is null, r, null), parent.ratios[k]
            )
            for r, k in child.own
        ] as ratios,
        [
            if(
                coalesce(child.supplied[k], if(k < child.borrow_from or parent.sources[k] is null, r, null)) is null,
                parent.sources[k], child.area_code
            )
            for r, k in child.own
        ] as sources
    from settled as parent
    inner join candidates as child
        on
            parent.series = child.series
            and parent.base_date = child.base_date
            and parent.sex = child.sex
            and parent.area_code = child.parent_code
)

select
    series,
    base_date,
    area_code,
    -- Whether the area or an ancestor has a pair of dates or supplied ratios. Without, it is not projected.
    male.has_evidence or female.has_evidence as has_evidence,
    male.ratios as male_ratios,
    female.ratios as female_ratios,
    male.sources as male_sources,
    female.sources as female_sources
from settled as male
inner join settled as female using (series, base_date, area_code)
where male.sex = 'male' and female.sex = 'female'
