with recursive settings as (
    select * from {{ ref('stg_settings') }}
),

dates as (
    select * from {{ ref('int_series_dates') }}
),

backwards as (
    select distinct
        series,
        base_date as reference_date,
        0 as step
    from dates
    union all
    select
        series,
        dates.paired_date,
        backwards.step - 1 as step
    from backwards
    inner join dates using (series, reference_date)
    where dates.paired_date is not null
),

forwards as (
    select * from backwards
    where step = 0
    union all
    select
        dates.series,
        min(dates.reference_date) as reference_date,
        forwards.step + 1 as step
    from forwards
    inner join dates on forwards.series = dates.series and forwards.reference_date = dates.paired_date
    group by all
),

chain as (
    select * from backwards
    union distinct
    select * from forwards
),

given_periods as (
    select
        series,
        dates.paired_date as period_start,
        reference_date as period_end,
        dates.basis,
        chain.step,
        dates.pair_top_age as top_age,
        chain.step is not null as is_on_chain
    from dates
    left join chain using (series, reference_date)
    -- A projection by single years gives one run of periods, not five overlapping ones.
    where dates.paired_date is not null and (dates.basis = 'observed' or chain.step is not null)
),

projected_periods as (
    select
        series,
        {{ steps_after('base_date', 'step - 1') }} as period_start,
        {{ steps_after('base_date', 'step') }} as period_end,
        'projected' as basis,
        cast(step as integer) as step,
        top_age,
        true as is_on_chain
    from {{ ref('int_series') }}
    cross join (select unnest(generate_series(1, steps)) as step from settings) as future
    where is_projected
)

select * from given_periods
union all
select * from projected_periods
