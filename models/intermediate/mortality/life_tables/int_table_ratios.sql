-- Survival ratios straight from an area's life tables.
--
--   yearly_tables  S = product over the period's years of (w s(earlier calendar year) + (1 - w) s(later one)), where s
--                  is the one-year survival of the cohort as it ages, and w = 1 - γ for years that start in October.
--   end_tables     where tables are not yearly: the mean of the period's survival in its first and last year's table.
{% set cell = 'area_code, sex, period_end, basis, age_at_end, is_open' %}

with cohorts as (
    select distinct
        unnest({{ ages_up_to('least(top_age, ' ~ oldest_listed_age() ~ ' - ' ~ step_years() ~ ')') }}) as age_at_end,
        age_at_end = top_age as is_open
    from (select distinct top_age from {{ ref('int_standard_survival') }})
),

from_ends as (
    select
        {{ cell }},
        is_covered,
        is_yearly,
        is_measured,
        disaster_year,
        sum(weight / 2 * {{ period_survival('above') }}) as end_tables_ratio,
        sum(weight * {{ period_survival('above') }}) filter (where years_on > 0) as last_table_ratio
    from {{ ref('int_table_windows') }}
    cross join cohorts
    where years_on in (0, {{ step_years() }})
    group by all
),

-- A calendar year serves the end of one of the period's years and the start of the next.
year_parts as (
    select
        *,
        years_on - is_later as cohort_year,
        abs(is_later - earlier_weight) as part_weight
    from {{ ref('int_table_windows') }}
    cross join (values (0), (1)) as parts (is_later)
    where is_yearly and cohort_year >= 0 and cohort_year < {{ step_years() }} and part_weight > 0
),

one_year_ratios as (
    select
        {{ cell }},
        cohort_year,
        sum(part_weight * {{ one_year_survival('above') }}) as ratio,
        sum(part_weight * {{ one_year_survival('usual_above') }}) as usual_ratio
    from year_parts
    cross join cohorts
    group by all
),

along_cohorts as (
    select
        {{ cell }},
        product(ratio order by cohort_year) as ratio,
        product(usual_ratio order by cohort_year) as usual_ratio
    from one_year_ratios
    group by all
)

select
    from_ends.* exclude (is_yearly),
    -- Rounding alone can take a ratio without deaths past 1.
    least(coalesce(along_cohorts.ratio, end_tables_ratio), 1) as ratio,
    least(coalesce(along_cohorts.usual_ratio, end_tables_ratio), 1) as usual_ratio,
    case
        when not is_covered then 'nearest_table'
        when is_yearly then 'yearly_tables'
        else 'end_tables'
    end as derivation
from from_ends
left join along_cohorts using ({{ cell }})
