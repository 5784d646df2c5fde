-- Takei and Yoshimura's (2021) ratios from an area's own counts, each the plain mean over the pairs that resolve it:
--   into age x:         P(x, t) / P(x-5, t-5)
--   into the open group: P(w+, t) / (P(w-5, t-5) + P(w+, t-5))
--   ages 0-4:           children of both sexes / women of the mothers' ages, both at t, times the sex's share of births
-- A ratio is null where no pair resolves it or its denominator is zero.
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

population as not materialized (
    select * from {{ ref('int_population_vectors') }}
),

-- Without a pair, the base date alone still gives the ratio of children to women.
pairs as (
    select
        series,
        base_date,
        {{ age_position('origins.top_age') }} as open_group,
        used.period_start,
        coalesce(used.period_end, base_date) as period_end
    from origins
    left join {{ ref('int_ratio_pairs') }} as used using (series, base_date)
),

both_ends as (
    select
        pairs.series,
        pairs.base_date,
        pairs.open_group,
        later.area_code,
        sexes.sex,
        if(sexes.sex = 'male', earlier.male, earlier.female) as at_start,
        if(sexes.sex = 'male', later.male, later.female) as at_end,
        (later.male[1] + later.female[1])
        / nullif(list_sum(later.female[{{ age_position('mother_age_from') }}:{{ age_position('mother_age_to') }}]), 0)
        * if(sexes.sex = 'male', sex_ratio_at_birth, 100) / (sex_ratio_at_birth + 100) as child_ratio,
        case
            when least(len(at_start), len(at_end)) >= open_group
                then list_sum(at_end[open_group:]) / nullif(list_sum(at_start[open_group - 1:]), 0)
        end as open_ratio
    from pairs
    inner join population as later on pairs.series = later.series and pairs.period_end = later.reference_date
    left join population as earlier
        on
            later.series = earlier.series
            and later.area_code = earlier.area_code
            and pairs.period_start = earlier.reference_date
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
        list_sort(list(ratios)) as pair_ratios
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
