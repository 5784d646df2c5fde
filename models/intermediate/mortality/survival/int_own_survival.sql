-- The survival of every area that has something of its own to go on. From `local_survival_age` up, the ratio that an
-- area borrows is changed by its deaths:
--
--   total deaths   S = the borrowed ratio ^ the exponent of its level of mortality;
--   cohort deaths  in a partly observed period, S = the prefecture's ratio × the product over the years of
--                  (observed share × yearly R + unobserved share × θ ^ (1/5)), with θ its long-run ratio to the
--                  prefecture.
{% set cohort = 'period_start, sex, age_at_end' %}

with levels as (
    select * from {{ ref('int_mortality_levels') }}
    where exponent is not null
),

tabled_areas as (
    select distinct
        series,
        area_code
    from {{ ref('int_tabled_survival') }}
),

own_areas as (
    select
        series,
        area_code
    from tabled_areas
    union distinct
    select
        series,
        area_code
    from levels
    union distinct
    select
        series,
        area_code
    from {{ ref('int_cohort_survival') }}
),

lenders as (
    {{ nearest_ancestor('tabled_areas', keys=['series'], seekers='own_areas', seeker_keys=['series']) }}
),

-- An area's level is the nearest one above it, unless a life table is nearer.
known_levels as (
    select
        series,
        area_code,
        exponent,
        applies_after
    from levels
    union all by name
    select
        series,
        area_code
    from {{ ref('int_table_areas') }}
    anti join levels using (series, area_code)
),

exponents as (
    {{ nearest_ancestor('known_levels', keys=['series'], carry=['exponent', 'applies_after'], seekers='own_areas') }}
),

long_run as (
    select
        lenders.series,
        lenders.area_code,
        {{ cohort }},
        period_end,
        given_code = lenders.area_code as is_given,
        not is_given and age_at_end > local_survival_age and (period_end > own.applies_after) is true as has_level,
        case
            when is_given then tabled.uncapped_ratio
            when has_level then pow(least(tabled.uncapped_ratio, 1), own.exponent / coalesce(above.exponent, 1))
            else least(tabled.uncapped_ratio, 1)
        end as uncapped_ratio,
        if(has_level, null, tabled.end_tables_ratio) as end_tables_ratio,
        case when is_given then tabled.derivation when has_level then 'total_deaths' else 'inherited' end as derivation,
        source_area_code,
        tabled.derivation in ('supplied', 'supplied_held') as rests_on_supplied
    from lenders
    left join exponents as own using (series, area_code)
    inner join {{ ref('int_tabled_survival') }} as tabled
        on lenders.series = tabled.series and lenders.ancestor_code = tabled.area_code
    left join exponents as above on tabled.series = above.series and given_code = above.area_code
    cross join {{ ref('stg_settings') }}
),

shocks as (
    select
        series,
        area_code,
        {{ cohort }},
        long_run.uncapped_ratio / prefecture.survival_ratio as theta,
        list_product(list_transform(
            observed_shares, lambda share: {{ per_year('theta') }} + share * (yearly_relative - {{ per_year('theta') }})
        )) / theta as shock
    from long_run
    inner join {{ ref('int_cohort_survival') }} using (series, area_code, sex, age_at_end)
    inner join (select * rename (area_code as reference_code) from {{ ref('int_first_period_survival') }}) as prefecture
        using (series, reference_code, {{ cohort }})
    where long_run.uncapped_ratio > 0 and prefecture.survival_ratio > 0
),

-- An area without cohort deaths shares the shock of its nearest ancestor that has them.
shared_shocks as (
    {{ nearest_ancestor(
        'shocks', keys=['series', 'period_start', 'sex', 'age_at_end'], carry=['shock'], seekers='own_areas'
    ) }}
)

select
    series,
    area_code,
    {{ cohort }},
    period_end,
    shock is not null and not rests_on_supplied as is_shocked,
    long_run.uncapped_ratio * if(is_shocked, shock, 1) as uncapped_ratio,
    if(is_shocked, null, long_run.end_tables_ratio) as end_tables_ratio,
    if(is_shocked, 'partly_observed', long_run.derivation) as derivation,
    source_area_code
from long_run
left join shared_shocks using (series, area_code, {{ cohort }})
