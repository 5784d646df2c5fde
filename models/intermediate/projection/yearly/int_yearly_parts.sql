-- A parent is summed where its five-year projection is. Without one, it is summed where the areas below it make it up.
with base as (
    select * exclude (male, female) from {{ ref('int_yearly_base_vectors') }}
    where method = 'recommended'
),

runs as (
    select * from {{ ref('int_yearly_runs') }}
),

leaves as (
    select * from base
    semi join (
        select * from runs
        where not is_scaled
    ) as unscaled using (series, base_date, method)
    anti join (
        select
            series,
            base_date,
            parent_code as area_code
        from base as children
        inner join {{ ref('int_areas') }} using (area_code)
    ) as parents using (series, base_date, area_code)
),

candidates as (
    select
        series,
        base_date,
        method,
        area_code,
        part_code,
        true as is_scaled
    from {{ ref('int_summed_areas') }}
    semi join (
        select * from runs
        where is_scaled
    ) as scaled using (series, base_date, method)
    union all by name
    select
        *,
        false as is_scaled
    from ({{ parts_of('leaves', ['series', 'base_date', 'method']) }})
)

select candidates.* exclude (is_scaled)
from candidates
inner join base as whole using (series, base_date, method, area_code)
left join (select * rename (area_code as part_code) from base) as part using (series, base_date, method, part_code)
cross join (select cover_tolerance_pct from {{ ref('stg_settings') }}) as settings
window one_whole as (partition by series, base_date, method, area_code)
qualify
    if(
        is_scaled,
        bool_and(part.total is not null) over one_whole,
        abs(sum(part.total) over one_whole - whole.total) <= whole.total * cover_tolerance_pct / 100
    )
