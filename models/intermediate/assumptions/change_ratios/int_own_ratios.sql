{{ config(materialized='view') }}

with settings as (
    select * from {{ ref('stg_settings') }}
),

origins as (
    select * from {{ ref('int_projection_origins') }}
    semi join (
        select * from {{ ref('int_projection_runs') }}
        where method != 'recommended'
    ) as runs using (series, base_date)
),

-- A partial sum is not projected, but it still lends its like-for-like ratios to the areas below it.
population as not materialized (
    select * from {{ ref('int_evidence_vectors') }}
),

pairs as (
    select
        series,
        base_date,
        {{ age_position('origins.top_age') }} as open_group,
        used.pair_series,
        used.period_start,
        used.period_end
    from origins
    left join {{ ref('int_ratio_pairs') }} as used using (series, base_date)
),

-- An area that no pair ends with still has a ratio of children to women, from the base date alone.
ends as (
    select
        *,
        false as is_last_resort
    from pairs
    where pair_series is not null
    union all
    select
        series,
        base_date,
        open_group,
        series as pair_series,
        null as period_start,
        base_date as period_end,
        true as is_last_resort
    from pairs
    group by series, base_date, open_group
    having count_if(pairs.pair_series = series and pairs.period_end = base_date) is distinct from 1
),

both_ends as (
    select
        ends.series,
        ends.base_date,
        ends.open_group,
        ends.is_last_resort,
        later.area_code,
        sexes.sex,
        if(
            matched.area_code is null,
            if(sexes.sex = 'male', earlier.male, earlier.female),
            if(sexes.sex = 'male', matched.male_start, matched.female_start)
        ) as at_start,
        if(
            matched.male_end is null,
            if(sexes.sex = 'male', later.male, later.female),
            if(sexes.sex = 'male', matched.male_end, matched.female_end)
        ) as at_end,
        ({{ at_age('later.male', 0) }} + {{ at_age('later.female', 0) }})
        / nullif(list_sum(later.female[{{ age_position('mother_age_from') }}:{{ age_position('mother_age_to') }}]), 0)
        * if(sexes.sex = 'male', sex_ratio_at_birth, 100) / (sex_ratio_at_birth + 100) as child_ratio,
        case
            when least(len(at_start), len(at_end)) >= open_group
                then list_sum(at_end[open_group:]) / nullif(list_sum(at_start[open_group - 1:]), 0)
        end as open_ratio
    from ends
    inner join population as later on ends.pair_series = later.series and ends.period_end = later.reference_date
    left join population as earlier
        on
            later.series = earlier.series
            and later.area_code = earlier.area_code
            and ends.period_start = earlier.reference_date
    left join {{ ref('int_matched_sums') }} as matched
        on
            later.series = matched.series
            and later.area_code = matched.area_code
            and ends.period_start = matched.period_start
            and ends.period_end = matched.period_end
    cross join (values ('male'), ('female')) as sexes (sex)
    cross join settings
),

by_pair as (
    select
        series,
        base_date,
        area_code,
        sex,
        open_group,
        is_last_resort,
        at_start is not null as has_pair,
        list_transform(range(1, open_group + 1), lambda k: case
            when k = 1 then child_ratio
            when k = open_group then open_ratio
            when k < len(at_end) and k - 1 < len(at_start) then at_end[k] / nullif(at_start[k - 1], 0)
        end) as ratios
    from both_ends
),

gathered as (
    select
        series,
        base_date,
        area_code,
        sex,
        open_group,
        bool_or(has_pair) as has_pair,
        list_sort(coalesce(list(ratios) filter (where not is_last_resort), list(ratios))) as pair_ratios
    from by_pair
    group by all
)

select
    series,
    base_date,
    area_code,
    sex,
    has_pair,
    case
        when len(pair_ratios) = 1 then pair_ratios[1]
        else
            list_transform(
                range(1, open_group + 1), lambda k: list_avg(list_transform(pair_ratios, lambda pair: pair[k]))
            )
    end as ratios
from gathered
