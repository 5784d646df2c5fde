with supplied as (
    {{ under_current_codes(ref('stg_change_ratios'), ['series']) }}
),

gathered as (
    select
        series,
        area_code,
        sex,
        max(age_at_end) as last_age,
        map(list(age_at_end), list(ratio)) as by_age
    from supplied
    group by all
)

select
    series,
    origins.base_date,
    gathered.area_code,
    gathered.sex,
    -- If older steps are given, the one at the open group's age is a ratio for one age group, and does not fit.
    list_transform(
        {{ ages_up_to('top_age') }},
        lambda age: if(age = top_age and last_age > top_age, null, by_age[age])
    ) as ratios,
    gathered.last_age > origins.top_age as has_unused_ages
from gathered
inner join {{ ref('int_projection_origins') }} as origins using (series)
where not origins.is_backtest
