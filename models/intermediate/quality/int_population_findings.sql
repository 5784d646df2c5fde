{{ config(materialized='view') }}

with counted as not materialized (
    select * from {{ ref('int_counted_vectors') }}
),

sums as not materialized (
    select * from {{ ref('int_summed_vectors') }}
    where not is_after_base
),

ignored as (
    select
        series,
        count(distinct reference_date) as dates
    from {{ ref('stg_population') }}
    where basis = 'observed' and reference_date > {{ evidence_cutoff() }}
    group by all
),

-- The areas that are in a parent's sum on some of its dates alone.
changing_parts as (
    select
        series,
        area_code,
        list_sort(list(part_code)) as part_codes
    from (
        select
            series,
            area_code,
            part_code
        from (
            select
                series,
                area_code,
                unnest(part_codes) as part_code,
                count(*) over (partition by series, area_code) as dates,
                dates = 1 as is_only_sum
            from sums
            semi join {{ ref('int_matched_sums') }} using (series, area_code)
        ) as parts
        group by all
        having count(*) < max(dates) or bool_or(is_only_sum)
    ) as listed
    group by all
),

left_out as (
    select
        series,
        area_code,
        string_agg(reference_date, ', ' order by reference_date) as dates
    from sums
    where is_partial
    group by all
),

tenures as (
    select
        series,
        area_code,
        areas.area_name,
        areas.prefecture_code,
        regexp_replace(areas.area_name, '^.+郡|[市町村]$', '', 'g') as stem,
        min(reference_date) as first_date,
        max(reference_date) as last_date,
        arg_min({{ people_from(0) }}, reference_date) as first_people,
        arg_max({{ people_from(0) }}, reference_date) as last_people
    from counted
    inner join {{ ref('int_areas') }} as areas using (area_code)
    where areas.level in ('municipality', 'ward')
    group by all
),

next_dates as (
    select
        series,
        reference_date as last_date,
        lead(reference_date) over (partition by series order by reference_date) as next_date
    from {{ ref('int_series_dates') }}
),

-- A code ends, and on the next date another starts in its prefecture, with the same name or about as many people.
successors as (
    select
        series,
        ended.area_code as old_code,
        concat_ws(' ', nullif(ended.area_name, ended.area_code), ended.area_code) as old_label,
        started.area_code,
        concat_ws(' ', nullif(started.area_name, started.area_code), started.area_code) as new_label,
        next_dates.next_date,
        coalesce(ended.stem = started.stem, false) as is_namesake,
        abs(ln((started.first_people + 1) / (ended.last_people + 1))) as size_gap
    from tenures as ended
    inner join next_dates using (series, last_date)
    inner join tenures as started using (series, prefecture_code)
    where started.first_date = next_dates.next_date and (is_namesake or size_gap < 0.15)
    qualify
        row_number() over (partition by series, ended.area_code order by is_namesake desc, size_gap asc, new_label asc)
        = 1
)

{{ finding('info', 'unknown_age_spread', "{series}: on {reference_date}, people of unknown age in {count(*):,} areas
    were spread over the known ages, at most {100 * max(unknown_age / " ~ people_from(0) ~ "):.1f}% of an area.",
    series='series') }}
from counted
where unknown_age > 0
group by series, reference_date
union all
{{ finding('info', 'ages_borrowed', "{series}: {area_code} gives no ages for a sex on {count(*)} dates, so it takes the
    age structure of the whole series there.", series='series', area='area_code') }}
from counted
where lacks_ages
group by series, area_code
union all
{{ finding('warning', 'no_open_group', "{series}: {count(distinct area_code):,} areas have no open age group, so their
    highest group was taken as open. Leave its age_to empty.", series='series') }}
from counted
where lacks_open_group
group by series
union all
{{ finding('info', 'parent_summed', "{series}: {area_code} has no rows of its own, and is the sum of
    {concat_ws(' to ', min(part_count), nullif(max(part_count), min(part_count)))} areas below it.",
    series='series', area='area_code') }}
from sums
where not is_partial
group by series, area_code
union all
{{ finding('warning', 'parts_differ', "{series}: {area_code} is summed from different areas on different dates
    ({array_to_string(part_codes[:10], ', ')}{if(len(part_codes) > 10, ' and more', '')}). Its ratios use the areas that
    both dates have.{coalesce(' Its sum is only a part of it, and is left out, on ' || dates || '.', '')} Add the missing
    areas or its own rows, or state the change in area_changes.", series='series', area='area_code') }}
from changing_parts
left join left_out using (series, area_code)
union all
{{ finding('warning', 'likely_code_change', "{series}: {old_label} ends, and {new_label} starts on {next_date} with no
    past. If they are one place, add a row to area_changes: old_code {old_code}, new_code {area_code}, and the date of
    the change.", series='series', area='area_code') }}
from successors
union all
{{ finding("if(bool_or(is_share_assumed), 'warning', 'info')",
    "if(bool_or(is_share_assumed), 'split_share_assumed', 'code_changed')",
    "The rows of {old_code} count under {string_agg(distinct area_code, ', ' order by area_code)}.{if(
    bool_or(is_share_assumed), ' They were divided equally: give `share` in area_changes to do better.', '')}",
    area='min(area_code)') }}
from {{ ref('int_area_mapping') }}
group by old_code
union all
{{ finding("if(kept.series is null, 'warning', 'info')", 'after_base_date', "{series}: {dates} dates after the setting
    {if(evidence_date is null, 'base_date', 'evidence_date')} were ignored{if(kept.series is null, ', which leaves none',
    '')}.", series='series') }}
from ignored
cross join {{ ref('stg_settings') }}
left join {{ ref('int_series') }} as kept using (series)
