-- R = (1 - Di) / (1 - Dp): survival over the observed span relative to the area's prefecture, or a prefecture's
-- relative to the nation, for the age steps of the first projected period. `yearly_relative` is R ^ (1 / span).
-- Cohorts that share an age step are pooled with the larger area's population as weights.

with spans as (
    select * from {{ ref('int_observed_spans') }}
    where cohort_years is not null
),

areas as (
    select * from {{ ref('int_areas') }}
),

settings as (
    select * from {{ ref('stg_settings') }}
),

cohorts as (
    select * from {{ ref('int_cohort_mortality') }}
    where method = (select observed_span_method from settings) and estimated_rate is not null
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
    inner join areas using (area_code)
    inner join cohorts as larger
        on if(own.level = 'prefecture', areas.parent_code, areas.prefecture_code) = larger.area_code
            and own.sex = larger.sex
            and own.age_from = larger.age_from
)

select
    spans.series,
    compared.area_code,
    compared.reference_code,
    compared.sex,
    ages.age_at_end::integer as age_at_end,
    pow(sum(compared.own_survivors) / sum(compared.reference_survivors), 1 / spans.cohort_years) as yearly_relative
from spans
cross join settings
cross join generate_series(5, spans.top_age, 5) as ages (age_at_end)
inner join compared
    on (ages.age_at_end > compared.age_from or spans.top_age = ages.age_at_end)
        and (compared.age_to is null or ages.age_at_end - 5 <= compared.age_to)
where compared.level = 'prefecture' or ages.age_at_end > settings.local_survival_age
group by spans.series, compared.area_code, compared.reference_code, compared.sex, ages.age_at_end, spans.cohort_years
having sum(compared.reference_survivors) > 0
