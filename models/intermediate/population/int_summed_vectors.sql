-- How much of its parent a sum covers is chained from each date to the next, and set against the fullest date.
with changes as (
    select
        *,
        product(cover_change) over (partition by series, area_code order by period_end) as cover,
        lead(period_end, 1, date 'infinity') over (partition by series, area_code order by period_end) as next_change
    from {{ ref('int_matched_sums') }}
    where is_consecutive
),

fullest as (
    select
        series,
        area_code,
        greatest(max(cover), 1) as cover
    from changes
    group by all
)

select
    sums.*,
    100 * coalesce(changes.cover, 1) / coalesce(fullest.cover, 1) as cover_pct,
    cover_pct < (select least_cover_pct from {{ ref('stg_settings') }}) as is_partial
from {{ ref('int_plain_sums') }} as sums
left join fullest using (series, area_code)
left join changes
    on
        sums.series = changes.series
        and sums.area_code = changes.area_code
        and sums.reference_date >= changes.period_end
        and sums.reference_date < changes.next_change
