-- Where each changed code's rows go: along the chain of changes, to the last code that occurs in any input.
-- A change holds for rows dated valid_from up to valid_before. A code that ended takes all its rows along, even those
-- of a projection dated later. One that lives on, having given a share away, keeps its later rows.
with recursive input_codes as (
    select area_code from {{ ref('int_input_codes') }}
),

given as (
    select
        old_code,
        new_code,
        effective_date,
        share is null and count(*) over one_change > 1 as is_share_assumed,
        -- Successors without a share divide what the others leave equally.
        coalesce(
            share,
            greatest(1 - coalesce(sum(share) over one_change, 0), 0) / count_if(share is null) over one_change
        ) as share
    from {{ ref('stg_area_changes') }}
    window one_change as (partition by old_code, effective_date)
),

-- What is not given away stays. A remainder within rounding is spread over the successors instead.
with_remainder as (
    select * from given
    union all
    select
        old_code,
        old_code as new_code,
        effective_date,
        false as is_share_assumed,
        1 - sum(share) as remainder
    from given
    group by old_code, effective_date
    having sum(share) < 0.995
),

spans as (
    select
        old_code,
        effective_date,
        sum(share) as total_share,
        coalesce(lag(effective_date) over in_order, date '-infinity') as valid_from,
        if(
            bool_or(new_code = old_code) or lead(effective_date) over in_order is not null,
            effective_date, date 'infinity'
        ) as valid_before
    from with_remainder
    group by old_code, effective_date
    window in_order as (partition by old_code order by effective_date)
),

changes as (
    select
        * replace (share / total_share as share),
        new_code in (select area_code from input_codes) as new_code_occurs
    from with_remainder
    inner join spans using (old_code, effective_date)
),

chains as (
    select
        old_code,
        valid_from,
        valid_before,
        new_code,
        effective_date,
        share,
        is_share_assumed,
        if(new_code_occurs, new_code, old_code) as area_code,
        1 as links
    from changes
    semi join input_codes on changes.old_code = input_codes.area_code
    union all
    -- A chain with no further change comes through once more, with new_code null: that marks its end.
    select
        chains.old_code,
        chains.valid_from,
        chains.valid_before,
        changes.new_code,
        changes.effective_date,
        chains.share * coalesce(changes.share, 1) as share,
        chains.is_share_assumed or coalesce(changes.is_share_assumed, false) as is_share_assumed,
        if(changes.new_code_occurs, changes.new_code, chains.area_code) as area_code,
        chains.links + 1 as links
    from chains
    left join changes
        on
            chains.new_code = changes.old_code
            and chains.effective_date >= changes.valid_from
            and chains.effective_date < changes.valid_before
            -- The readers refuse cycles. This bound only guarantees an end.
            and chains.links < 50
    where chains.new_code is not null
)

select
    old_code,
    area_code,
    sum(share) as share,
    valid_from,
    valid_before,
    bool_or(is_share_assumed) and count(*) over one_span > 1 as is_share_assumed
from chains
where new_code is null
group by old_code, area_code, valid_from, valid_before
window one_span as (partition by old_code, valid_from)
qualify bool_or(area_code != old_code) over one_span
