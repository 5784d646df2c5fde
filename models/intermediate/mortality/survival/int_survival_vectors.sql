-- The survival ratios of fct_survival_ratios as age vectors for the real run, where something asks for them.
-- Step 0 is the mean over the periods that the change ratios come from. Element 1, for births, is not used.
with origins as (
    select * from {{ ref('int_projection_origins') }}
    where
        not is_backtest
        and (
            series in (
                select series from {{ ref('int_projection_runs') }}
                where method = 'component'
            )
            or exists (
                select 1 from {{ ref('int_scenario_rows') }}
                where lever like '%migration_factor'
            )
        )
),

periods as (
    select
        series,
        pairs.period_start,
        0 as step,
        top_age
    from origins
    inner join {{ ref('int_ratio_pairs') }} as pairs using (series, base_date, top_age)
    union all
    select
        series,
        future.period_start,
        future.step,
        top_age
    from origins
    inner join {{ ref('int_periods') }} as future using (series, top_age)
    where future.step > 0
),

by_age as (
    select
        series,
        ratios.area_code,
        periods.step,
        periods.top_age,
        ratios.age_at_end,
        avg(ratios.survival_ratio) filter (where ratios.sex = 'male') as male,
        avg(ratios.survival_ratio) filter (where ratios.sex = 'female') as female
    from periods
    inner join {{ ref('fct_survival_ratios') }} as ratios using (series, period_start)
    where ratios.age_at_end > 0
    group by all
),

gathered as (
    select
        series,
        area_code,
        step,
        top_age,
        map(list(age_at_end), list(male)) as male,
        map(list(age_at_end), list(female)) as female
    from by_age
    group by all
)

select
    series,
    area_code,
    step,
    {{ by_age_to_vector('male') }} as male_survival,
    {{ by_age_to_vector('female') }} as female_survival
from gathered
