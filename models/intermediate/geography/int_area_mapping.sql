with recursive input_codes as (
    select area_code from {{ ref('int_input_codes') }}
    union distinct
    -- A town occurs wherever its districts do.
    select coalesce(publisher_code, area_code[:5]) from {{ ref('int_input_codes') }}
    where publisher_code is not null or regexp_matches(area_code, '^\d{5}.')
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

validities as (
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
    inner join validities using (old_code, effective_date)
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
),

stated as (
    select
        old_code,
        area_code,
        sum(share) as share,
        valid_from,
        valid_before,
        bool_or(is_share_assumed) and count(*) over one_validity > 1 as is_share_assumed
    from chains
    where new_code is null
    group by old_code, area_code, valid_from, valid_before
    window one_validity as (partition by old_code, valid_from)
    qualify bool_or(area_code != old_code) over one_validity
),

districts as (
    select * from {{ ref('int_input_codes') }}
    left join {{ ref('stg_area_names') }} using (area_code)
    where length(area_code) > 5 and area_code[:5] in (select unnest([old_code, area_code]) from stated)
),

-- A district follows its town to the same code under the town's new one, if that starts after it ends. Namesakes in
-- two towns that merged stay apart, and so do numbers that went to another place.
followed as (
    select
        earlier.area_code as old_code,
        later.area_code,
        towns.* exclude (old_code, area_code)
    from stated as towns
    inner join districts as earlier on towns.old_code = earlier.area_code[:5]
    inner join districts as later on towns.area_code || earlier.area_code[6:] = later.area_code
    where
        towns.share = 1
        and not isfinite(towns.valid_before)
        and earlier.last_counted < later.first_counted
        and coalesce(earlier.area_name = later.area_name, true)
        and earlier.area_code not in (select old_code from given)
    qualify count(*) over (partition by later.area_code, earlier.last_counted) = 1
)

select * from stated
union all by name
select * from followed
