-- Each year of a partly observed first period, for a prefecture's cohort (Suga 2024):
--
--   observed_part    = the nation's projected survival in that part of the year × observed Sp / SJ
--   unobserved_part  = the nation's projected survival in the rest × RT ^ (1/5)
--
-- With the paper's dates, B is the observed parts of the first two years, Mb and Ma are the two parts of the third,
-- and A is the unobserved parts of the last two.

with cohorts as (
    select * from {{ ref('int_first_period_cohorts') }}
),

-- Each year of the period has a part in each of two calendar years.
calendar as (
    select
        series,
        cast(elapsed as integer) as cohort_year,
        year(period_start) + cohort_year + is_later as year,
        abs(is_later - earlier_weight) as part_weight,
        greatest(start_time + cohort_year, year) as time_from,
        least(start_time + cohort_year + 1, year + 1) as time_to,
        part_weight * least(greatest((observed_end_time - time_from) / (time_to - time_from), 0), 1) as observed_weight
    from {{ ref('int_observed_parts') }}
    cross join range({{ step_years() }}) as years (elapsed)
    cross join (values (0), (1)) as sides (is_later)
    where part_weight > 0
),

observed_tables as (
    select * from {{ ref('int_table_years') }}
    where track = 'observed' and basis = 'observed' and not is_interpolated
),

projected_tables as (
    select
        * rename (area_code as nation_code, year as table_year),
        min(year) over (partition by area_code, sex, track) as first_year,
        max(year) over (partition by area_code, sex, track) as last_year
    from {{ ref('int_table_years') }}
    where area_code in (select nation_code from cohorts) and track != 'prefectures'
    qualify rank() over (partition by area_code, sex order by track = 'observed') = 1
),

-- Cohort deaths give Sp / SJ where life tables do not, if every prefecture has them.
from_cohort_deaths as (
    select * from {{ ref('int_cohort_survival') }}
    inner join cohorts using (series, area_code, sex, age_at_end)
    where reference_code = nation_code
    qualify count(*) over (partition by series, nation_code, sex, age_at_end) >= nation_prefectures
),

projected_parts as (
    select
        cohorts.* exclude (people),
        calendar.* exclude (series),
        sum(weight * {{ one_year_survival('above') }}) as projected
    from cohorts
    inner join calendar using (series)
    inner join projected_tables using (nation_code, sex)
    where table_year = least(greatest(calendar.year, first_year), last_year)
    group by all
),

observed_parts as (
    select
        parts.*,
        own.above is not null and nation.above is not null as has_tables,
        if(has_tables, {{ one_year_survival('nation.above') }}, projected) as national_observed,
        if(
            has_tables,
            {{ one_year_survival('own.above') }},
            projected * coalesce(deaths.yearly_relative, {{ per_year('rt') }})
        ) as own_observed
    from projected_parts as parts
    left join (
        select
            series,
            area_code,
            sex,
            age_at_end,
            yearly_relative
        from from_cohort_deaths
    ) as deaths
        using (series, area_code, sex, age_at_end)
    left join observed_tables as own using (area_code, sex, year)
    left join observed_tables as nation
        on parts.nation_code = nation.area_code and parts.sex = nation.sex and parts.year = nation.year
)

select
    series,
    area_code,
    sex,
    age_at_end,
    cohort_year,
    bool_and(has_tables or observed_weight = 0) as has_tables,
    sum(part_weight * projected) as national,
    sum(observed_weight * projected)
    * coalesce(sum(observed_weight * own_observed) / nullif(sum(observed_weight * national_observed), 0), 1)
        as observed_part,
    sum((part_weight - observed_weight) * projected * {{ per_year('rt') }}) as unobserved_part
from observed_parts
group by all
