-- A couple is a man and a woman of one age group. A family adds a child aged 0-4, half a boy and half a girl.
with settings as (
    select * from {{ ref('stg_settings') }}
)

select
    top_age,
    list_transform(
        {{ ages_up_to('top_age') }},
        lambda age: (
            if(age = least(young_couple_age, top_age), young_couple_weight, 0)
            + if(age = least(family_age, top_age), family_weight, 0)
            + if(age = 0, family_weight / 2, 0)
            + if(age = least(retiring_couple_age, top_age), retiring_couple_weight, 0)
        ) / (young_couple_weight + family_weight + retiring_couple_weight)
    ) as members
from (
    select top_age from {{ ref('int_projection_origins') }}
    union distinct
    select top_age from {{ ref('int_yearly_runs') }}
) as tops
cross join settings
