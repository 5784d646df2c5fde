-- Putting rows on today's areas neither loses nor adds anyone, except that a town that joined a ward may count in the
-- ward and in its city. Towns' own series are taken together, since one follows its town to a new code.
with mapped_to_wards as (
    select old_code from {{ ref('int_area_mapping') }}
    inner join {{ ref('dim_areas') }} using (area_code)
    where level = 'ward'
),

restated as (
    select
        regexp_replace(series, '^districts_\d{5}$', 'districts') as series,
        reference_date,
        sum(population) as people
    from {{ ref('int_evidence_inputs') }}
    group by all
),

given as (
    select
        regexp_replace(series, '^districts_\d{5}$', 'districts') as series,
        reference_date,
        sum(population) as people,
        coalesce(sum(population) filter (where area_code in (select old_code from mapped_to_wards)), 0) as joined_wards
    from {{ ref('stg_population') }}
    where basis = 'projected' or reference_date <= {{ evidence_cutoff() }}
    group by all
)

select *
from given
left join restated using (series, reference_date)
where coalesce(restated.people, 0) not between given.people * (1 - 1e-9) and (given.people + joined_wards) * (1 + 1e-9)
