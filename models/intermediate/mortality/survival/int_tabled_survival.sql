-- The survival of the nation, the prefectures, and the areas below them with life tables or supplied ratios. Such an
-- area takes its own tables where they cover the period, else from `local_survival_age` up the prefecture's ratio × θ.
{% set cell = 'series, area_code, period_start, sex, age_at_end' %}

with regions as (
    select
        {{ cell }},
        coalesce(first_period.uncapped_ratio, regional.uncapped_ratio) as uncapped_ratio,
        if(first_period.series is null, end_tables_ratio, null) as end_tables_ratio,
        if(first_period.series is null, derivation, 'partly_observed') as derivation,
        source_area_code
    from {{ ref('int_regional_survival') }} as regional
    left join {{ ref('int_first_period_survival') }} as first_period using ({{ cell }})
),

below_regions as (
    select
        {{ cell }},
        coalesce(own.ratio, least(region.uncapped_ratio, 1) * theta.relative_survival) as uncapped_ratio,
        own.end_tables_ratio,
        coalesce(own.derivation, 'constant_gap') as derivation,
        area_code as source_area_code
    from {{ ref('int_table_areas') }} as tabled
    inner join (select * rename (area_code as reference_code) from regions) as region
        using (series, reference_code, sex)
    inner join {{ ref('int_periods') }} using (series, period_start)
    inner join {{ ref('int_survival_gaps') }} as theta using (series, area_code, sex, age_at_end)
    left join (
        select * from {{ ref('int_table_ratios') }}
        where is_covered
    ) as own
        using (area_code, sex, age_at_end, is_open, period_end, basis)
    cross join {{ ref('stg_settings') }} as settings
    where is_local and is_open = (age_at_end = top_age) and (
            own.ratio is not null
            or (age_at_end > local_survival_age and period_end >= least(tabled.base_date, make_date(first_year, 1, 1)))
        )
),

given as (
    select * from regions
    union all by name
    select * from below_regions
    anti join {{ ref('int_supplied_survival') }} using ({{ cell }})
    union all by name
    select
        {{ cell }},
        survival_ratio as uncapped_ratio,
        derivation,
        area_code as source_area_code
    from {{ ref('int_supplied_survival') }}
    anti join regions using ({{ cell }})
),

-- Where an area's own ratios leave out an age or a period, the nearest ancestor's fill it.
filled as (
    {{ nearest_ancestor(
        'given', keys=['series', 'period_start', 'sex', 'age_at_end'], seekers='given',
        carry=['uncapped_ratio', 'end_tables_ratio', 'derivation', 'source_area_code']
    ) }}
)

select
    filled.* exclude (distance, ancestor_code),
    ancestor_code as given_code,
    period_end
from filled
inner join {{ ref('int_periods') }} using (series, period_start)
semi join given using (series, area_code)
