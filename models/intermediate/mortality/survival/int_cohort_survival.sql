-- R = (1 - Di) / (1 - Dp): survival in the observed part of the first period, relative to the area's prefecture, or a
-- prefecture's relative to the nation. `yearly_relative` is R ^ (1 / (3 - γ)) for the paper's dates.
-- Cohorts that share an age step are pooled with the larger area's population as weights.

with observed as (
    select * from {{ ref('int_observed_parts') }}
    where cohort_years is not null
),

cohorts as (
    select * from {{ ref('int_cohort_mortality') }}
    where method = (select observed_span_method from {{ ref('stg_settings') }})
        and estimated_rate is not null
),

compared as (
    select
        own.area_code,
        own.level,
        larger.area_code as reference_code,
        own.sex,
        own.age_from,
        own.age_to,
        larger.population * (1 - own.estimated_rate) as own_survivors,
        larger.population * (1 - larger.estimated_rate) as reference_survivors
    from cohorts as own
    inner join {{ ref('int_areas') }} as areas using (area_code)
    inner join cohorts as larger
        on if(own.level = 'prefecture', areas.parent_code, areas.prefecture_code) = larger.area_code
            and own.sex = larger.sex
            and own.age_from = larger.age_from
)

select
    observed.series,
    compared.area_code,
    compared.reference_code,
    compared.sex,
    ages.age_at_end::integer as age_at_end,
    pow(sum(compared.own_survivors) / sum(compared.reference_survivors), 1 / observed.cohort_years) as yearly_relative
from observed
cross join {{ ref('stg_settings') }} as settings
cross join generate_series({{ step_years() }}, observed.top_age, {{ step_years() }}) as ages (age_at_end)
inner join compared
    on (ages.age_at_end > compared.age_from or observed.top_age = ages.age_at_end)
        and (compared.age_to is null or ages.age_at_end - {{ step_years() }} <= compared.age_to)
where compared.level = 'prefecture' or ages.age_at_end > settings.local_survival_age
group by
    observed.series, compared.area_code, compared.reference_code, compared.sex, ages.age_at_end, observed.cohort_years
having sum(compared.reference_survivors) > 0
