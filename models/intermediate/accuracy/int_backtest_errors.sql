with settings as (
    select * exclude (base_date) from {{ ref('stg_settings') }}
),

backtests as (
    select * from {{ ref('int_projection_origins') }}
    where is_backtest
),

population as (
    select
        *,
        {{ people_from(0) }} as total
    from {{ ref('int_population_vectors') }}
    where series in (select series from backtests)
),

outcome_dates as (
    select
        series,
        backtests.base_date,
        future.step,
        arg_min(
            dates.reference_date,
            (abs(dates.reference_date - {{ steps_after('backtests.base_date', 'step') }}), dates.reference_date)
        ) as reference_date
    from backtests
    cross join settings
    cross join unnest(generate_series(1, backtests.steps)) as future (step)
    inner join {{ ref('int_series_dates') }} as dates using (series)
    where {{ is_near('dates.reference_date', steps_after('backtests.base_date', 'step')) }}
    group by all
),

disruptions as (
    select
        later.series,
        later.area_code,
        list(later.reference_date) as disrupted_on
    from population as later
    inner join {{ ref('int_series_dates') }} as dates using (series, reference_date)
    inner join population as earlier
        on later.series = earlier.series and later.area_code = earlier.area_code
            and dates.paired_date = earlier.reference_date
    cross join settings
    where greatest(later.total, earlier.total) > settings.disruption_factor * least(later.total, earlier.total)
    group by all
),

side_by_side as (
    select
        series,
        base_date,
        projected.method,
        area_code,
        step,
        reference_date,
        least(len(projected.male), len(population.male)) as age_groups,
        {{ age_at('age_groups') }} as top_age,
        {{ fold_ages('projected.male', 'top_age') }} || {{ fold_ages('projected.female', 'top_age') }}
            as projected_cells,
        {{ fold_ages('population.male', 'top_age') }} || {{ fold_ages('population.female', 'top_age') }}
            as observed_cells,
        population.total as observed_population
    from outcome_dates
    inner join {{ ref('int_projected_vectors') }} as projected using (series, base_date, step)
    inner join population using (series, area_code, reference_date)
    -- A parent that is summed from other areas by then is not the place that was projected.
    where not exists (
            select 1 from {{ ref('int_matched_sums') }} as changed
            where
                population.series = changed.series
                and population.area_code = changed.area_code
                and changed.is_consecutive
                and changed.period_start >= outcome_dates.base_date
                and changed.period_end <= outcome_dates.reference_date
        )
)

select
    series,
    base_date,
    method,
    area_code,
    cast({{ step_years() }} * step as integer) as horizon_years,
    reference_date,
    base.level,
    base.size_class,
    base.is_district,
    base.total as base_population,
    list_sum(projected_cells) as population,
    observed_population,
    list_sum([abs(people - observed_cells[k]) for people, k in projected_cells]) as cells_off,
    [men + projected_cells[k + age_groups] for men, k in projected_cells[:age_groups]] as projected_people,
    [men + observed_cells[k + age_groups] for men, k in observed_cells[:age_groups]] as observed_people,
    -- The period that ends on the base date counts too, because the ratios come from it.
    base.total = 0 or observed_population = 0
    or coalesce(list_bool_or(list_transform(disrupted_on, lambda day: day between base_date and reference_date)), false)
        as is_disrupted
from side_by_side
inner join {{ ref('int_base_sizes') }} as base using (series, base_date, area_code)
left join disruptions using (series, area_code)
