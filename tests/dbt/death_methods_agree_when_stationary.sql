-- Suga and others (2020), section 1.7: the two methods give the same deaths when the oldest ages are distributed as in
-- the life table. This puts that population through every area's rates of both.
with unadjusted as (
    select * from {{ ref('int_unadjusted_deaths') }}
),

standard as (
    select * from {{ ref('int_death_standard') }}
    where list_min(finer_ratios[:-2]) >= {{ lowest_survival() }}
),

oldest as (
    select
        series,
        area_code,
        step,
        sex,
        standard.stationary[len(open_85.rates):] as people,
        open_85.rates[-1] as open_rate,
        split_100.rates[len(open_85.rates):] as split_rates
    from unadjusted as open_85
    inner join unadjusted as split_100 using (series, area_code, step, sex)
    inner join standard using (series, step, sex)
    where open_85.method = 'open_85' and split_100.method = 'split_100'
)

select * from oldest
where abs(list_dot_product(people, split_rates) - list_sum(people) * open_rate) > 1e-9
