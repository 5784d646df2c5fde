-- Survival ratios of a model life table, for each open group in use. They stand in where nothing is known of
-- mortality. The force of mortality is c + a * exp(b * age) (Gompertz-Makeham), with constants that give about Japan's
-- life expectancy of 2020: 81.6 and 87.7 years at birth, 20.0 and 24.9 at 65.
with laws as (
    select *
    from (values ('male', 7.65e-6, 0.1085, 3.4e-4), ('female', 2.69e-6, 0.1135, 2.6e-4)) as law (sex, a, b, c)
),

person_years as (
    select
        sex,
        age - age % {{ step_years() }} as age_from,
        sum(exp(-c * (age + 0.5) - a / b * (exp(b * (age + 0.5)) - 1))) as lived
    from laws
    cross join range({{ oldest_listed_age() }}) as ages (age)
    group by all
),

ratios as (
    select
        sex,
        age_from,
        lived / lag(lived, 1, {{ step_years() }}) over (partition by sex order by age_from) as closed_ratio,
        sum(lived) over from_here / nullif(sum(lived) over from_one_younger, 0) as open_ratio
    from person_years
    window
        from_here as (partition by sex order by age_from rows between current row and unbounded following),
        from_one_younger as (partition by sex order by age_from rows between 1 preceding and unbounded following)
)

select
    top_age,
    sex,
    list(if(age_from < top_age, closed_ratio, open_ratio) order by age_from) as ratios
from (
    select top_age from {{ ref('int_projection_origins') }}
    union distinct
    select top_age from {{ ref('int_periods') }}
    union distinct
    select top_age from {{ ref('int_yearly_runs') }}
) as tops
inner join ratios on age_from <= top_age
group by all
