-- A part that is counted on one date alone was either carved out of its siblings, and then the plain sums cover the
-- same ground, or left out of a file, and then only the parts counted on both dates do. The data do not say which, so
-- the reading wins under which the parent changes more like its typical part.
{% set pair = 'series, area_code, period_start, period_end' %}

with counted as not materialized (
    select * from {{ ref('int_counted_vectors') }}
),

sums as not materialized (
    select * from {{ ref('int_plain_sums') }}
),

parents as (
    select
        series,
        area_code,
        reference_date,
        hash(part_codes) as make_up,
        {{ people_from(0) }} as total,
        lag(reference_date) over (partition by series, area_code order by reference_date) as previous_date
    from (
        select * from sums
        union all by name
        select * from counted
        semi join sums using (series, area_code)
    ) as summed_or_counted
),

pairs as (
    select
        later.series,
        later.area_code,
        earlier.reference_date as period_start,
        later.reference_date as period_end,
        earlier.reference_date = later.previous_date as is_consecutive,
        if(earlier.make_up = hash(null), period_end, period_start) as summed_on,
        ln((later.total + 1) / (earlier.total + 1)) as plain_change
    from parents as later
    inner join parents as earlier using (series, area_code)
    left join {{ ref('int_series_dates') }} as dates
        on later.series = dates.series and later.reference_date = dates.reference_date
    where earlier.reference_date in (later.previous_date, dates.paired_date) and earlier.make_up != later.make_up
),

parts as (
    select
        pairs.*,
        unnest(sums.part_codes) as part_code
    from pairs
    inner join sums using (series, area_code)
    where pairs.summed_on = sums.reference_date
),

matched_parts as (
    select
        parts.*,
        {% for sex in ['male', 'female'] %}
            earlier.{{ sex }} as {{ sex }}_start,
            later.{{ sex }} as {{ sex }}_end,
        {% endfor %}
        list_sum(male_start || female_start) as total_start,
        list_sum(male_end || female_end) as total_end,
        min(least(len(male_start), len(male_end)))
            over (partition by parts.series, parts.area_code, period_start, period_end) as age_groups
    from parts
    {% for side, date in [('earlier', 'period_start'), ('later', 'period_end')] %}
        inner join counted as {{ side }}
            on
                parts.series = {{ side }}.series
                and parts.part_code = {{ side }}.area_code
                and parts.{{ date }} = {{ side }}.reference_date
    {% endfor %}
),

changes as (
    select
        {{ pair }},
        ln((sum(total_end) + 1) / (sum(total_start) + 1)) as matched_change,
        -- Among few parts, the one that was carved up must not pass for typical: no change has a vote too.
        list_median(list_append(list(ln((total_end + 1) / (total_start + 1))), 0)) as median_change
    from matched_parts
    group by all
    having sum(total_start) > 0
),

judged as (
    select
        *,
        -- Few places grow or shrink by more than a fifth in five years.
        0.2 * greatest((period_end - period_start) / 365.25 / {{ step_years() }}, 1) as usual_limit,
        greatest(-usual_limit, least(usual_limit, median_change)) as typical_change
    from pairs
    left join changes using ({{ pair }})
)

select
    {{ pair }},
    is_consecutive,
    exp(plain_change - coalesce(matched_change, 0)) as cover_change,
    male_start,
    female_start,
    male_end,
    female_end
from judged
left join (
    {{ sum_vectors('matched_parts', pair, ['male_start', 'female_start', 'male_end', 'female_end'], 'age_groups') }}
) as matched using ({{ pair }})
where coalesce(
        abs(matched_change - typical_change) < abs(plain_change - typical_change), abs(plain_change) > usual_limit
    )
