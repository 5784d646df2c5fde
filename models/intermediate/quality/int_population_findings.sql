-- What was adjusted on the way from the input table `population` to fct_population.
{{ config(materialized='view') }}

with counted as not materialized (
    select * from {{ ref('int_counted_vectors') }}
),

mapping as (
    select * from {{ ref('int_area_mapping') }}
),

summed as (
    select
        series,
        area_code,
        min(part_count) as fewest,
        max(part_count) as most
    from {{ ref('int_summed_vectors') }}
    group by all
),

ignored as (
    select
        series,
        count(distinct reference_date) as dates
    from {{ ref('stg_population') }}
    where basis = 'observed' and reference_date > (select base_date from {{ ref('stg_settings') }})
    group by all
)

select
    'info' as severity,
    'unknown_age_spread' as kind,
    series,
    cast(null as varchar) as area_code,
    format(
        '{}: on {}, people of unknown age in {:,} areas were spread over the known ages, at most {:.1f}% of an area.',
        series, reference_date, count(*), 100 * max(unknown_age / {{ people_from(0) }})
    ) as message
from counted
where unknown_age > 0
group by series, reference_date
union all
select
    'info' as severity,
    'ages_borrowed' as kind,
    series,
    area_code,
    format(
        '{}: {} gives no ages for a sex on {} dates, so it takes the age structure of the whole series there.',
        series, area_code, count(*)
    ) as message
from counted
where lacks_ages
group by series, area_code
union all
select
    'warning' as severity,
    'no_open_group' as kind,
    series,
    null as area_code,
    format(
        '{}: {:,} areas have no open age group, so their highest group was taken as open. Leave its age_to empty.',
        series, count(distinct area_code)
    ) as message
from counted
where lacks_open_group
group by series
union all
select
    'info' as severity,
    'parent_summed' as kind,
    series,
    area_code,
    format(
        '{}: {} has no rows of its own, and is the sum of {} areas below it.',
        series, area_code, if(fewest = most, cast(most as varchar), fewest || ' to ' || most)
    ) as message
from summed
union all
select
    if(bool_or(is_share_assumed), 'warning', 'info') as severity,
    if(bool_or(is_share_assumed), 'split_share_assumed', 'code_changed') as kind,
    null as series,
    min(area_code) as area_code,
    format(
        'The rows of {} count under {}.{}',
        old_code,
        string_agg(distinct area_code, ', ' order by area_code),
        if(bool_or(is_share_assumed), ' They were divided equally: give `share` in area_changes to do better.', '')
    ) as message
from mapping
group by old_code
union all
select
    if(all_series.series is null, 'warning', 'info') as severity,
    'after_base_date' as kind,
    series,
    null as area_code,
    format(
        '{}: {} dates after the setting base_date were ignored{}.',
        series, ignored.dates, if(all_series.series is null, ', which leaves none', '')
    ) as message
from ignored
left join {{ ref('int_series') }} as all_series using (series)
