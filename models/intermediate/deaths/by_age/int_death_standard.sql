-- Within a life table's open group the death rate is taken as constant.
{% set n = step_years() %}

with dates as (
    select distinct
        series,
        step,
        reference_date
    from {{ ref('int_death_dates') }}
),

-- A series' first date has no period, and takes the step before it.
spans as (
    select
        series,
        step,
        coalesce(lag(reference_date) over (partition by series order by step), {{ steps_after('reference_date', -1) }})
            as span_start,
        reference_date as span_end
    from dates
),

life_tables as (
    {{ mid_span_life_tables('spans') }}
),

ages as (
    select unnest({{ ages_up_to('deaths_split_age + ' ~ n) }}) as age_from from {{ ref('stg_settings') }}
),

-- T(x), with one step's births as the unit.
years_above as (
    select
        span_start,
        span_end,
        sex,
        list(
            (
                person_years_above - person_years + person_years * coalesce(
                    (age_to + 1 - age_from) / (age_to + 1 - age), exp((age - age_from) / nullif(life_expectancy, 0)), 0
                )
            ) / ({{ n }} * 100000)
            order by age_from
        ) as above
    from life_tables
    inner join ages on ages.age_from between life_tables.age and coalesce(life_tables.age_to, 999)
    group by all
),

stationary_populations as (
    select
        *,
        [greatest(years - coalesce(above[k + 1], 0), 0) for years, k in above] as groups,
        list_append(
            [people / if(k = 1, 1, greatest(groups[k - 1], 1e-300)) for people, k in groups[:-2]],
            above[-1] / greatest(above[-2], 1e-300)
        ) as finer_ratios
    from years_above
)

select
    series,
    step,
    sex,
    {{ fold_ages('groups', 'deaths_split_age') }} as stationary,
    list_append(finer_ratios[:-3], {{ open_survival('finer_ratios[-2:]') }}) as survival_ratios,  -- noqa: PRS
    finer_ratios
from stationary_populations
inner join spans using (span_start, span_end)
cross join {{ ref('stg_settings') }}
