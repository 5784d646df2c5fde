-- Steps 3 and 5 of Suga and others (2020):
--
--     3. D(x) = m(x) * (P(x, start) + P(x, end)) / 2
--     5. split_100 only: from 85 up, m(x) = national m(x) * m(85+) / national m(85+)
with schedules as (
    select * from {{ ref('int_death_schedules') }}
    inner join {{ ref('int_death_areas') }} using (series, area_code, step)
    where not is_sum or area_code = nation_code
),

national_rates as (
    select
        series,
        step,
        sex,
        open_age,
        {{ death_rates('finer_ratios', 'deaths_split_age') }} as all_rates,  -- noqa: PRS
        {{ ages_from('all_rates', 'open_age') }} as split_rates,
        {{ death_rates('finer_ratios', 'open_age') }}[-1] as open_rate  -- noqa: PRS
    from {{ ref('int_death_standard') }}
    inner join (
        select distinct
            series,
            step,
            open_age
        from schedules
    ) as open_ages using (series, step)
    cross join {{ ref('stg_settings') }}
),

methods as (
    select
        'open_85' as method,
        schedules.*,
        {{ fold_ages("if(sex = 'male', earlier.male, earlier.female)", 'open_age') }} as at_start,
        {{ fold_ages("if(sex = 'male', later.male, later.female)", 'open_age') }} as at_end
    from schedules
    inner join {{ ref('int_death_dates') }} as later using (series, area_code, step)
    inner join {{ ref('int_death_dates') }} as earlier using (series, area_code)
    where earlier.step = schedules.step - 1
    union all
    select
        'split_100' as method,
        schedules.* replace (
            rates[:-2] || list_transform(split_rates, lambda rate: rates[-1] * coalesce(rate / nullif(open_rate, 0), 1))
                as rates
        ),
        earlier.people as at_start,
        later.people as at_end
    from schedules
    inner join national_rates using (series, step, sex, open_age)
    inner join {{ ref('int_oldest_population') }} as later using (series, area_code, step, sex)
    inner join {{ ref('int_oldest_population') }} as earlier using (series, area_code, sex)
    where earlier.step = schedules.step - 1
)

select
    series,
    method,
    area_code,
    step,
    sex,
    rates,
    -- The rates are per step, and an observed period can be a few months off that.
    {{ years_between('period_start', 'period_end') }} / {{ step_years() }} as duration,
    [duration * rate * (at_start[k] + at_end[k]) / 2 for rate, k in rates] as deaths
from methods
