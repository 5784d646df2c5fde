{{ config(materialized='view') }}

with warnings as (
    select
        series,
        area_code,
        warning,
        string_agg(distinct method, ', ' order by method) as methods,
        string_agg(distinct scenario, ', ' order by scenario) as scenarios,
        any_value(base_population) as base_population,
        any_value(most_counted) as most_counted,
        max(highest) as highest,
        min(after_one_step) as lowest
    from {{ ref('int_projection_warnings') }}
    group by all
),

moves as (
    select
        series,
        area_code,
        scenario
    from {{ ref('int_projection_warnings') }}
    where has_unmatched_moves
    group by all
),

own_rows as (
    select * from {{ ref('int_scenario_rows') }}
    where scenario in (select scenario from {{ ref('stg_scenarios') }})
)

{{ finding('warning', 'implausible_growth', "{series}: {area_code} grows from {base_population:,.0f} people to as many
    as {highest:,.0f} under {methods} ({scenarios}). A passing rise, or chance in small cohorts, is carried on for
    ever: do not plan on it.", 'series', 'area_code') }}
from warnings
where warning = 'implausible_growth'
union all
{{ finding('warning', 'implausible_fall', "{series}: {area_code} falls from {base_population:,.0f} people to as few as
    {lowest:,.0f} in five years under {methods} ({scenarios}). A single event, such as an evacuation or a demolition,
    is carried on as a trend: do not plan on it.", 'series', 'area_code') }}
from warnings
where warning = 'implausible_fall'
union all
{{ finding('warning', 'area_emptied', "{series}: {area_code} has {base_population:,.0f} people at the base date, and had
    up to {most_counted:,.0f} in the 15 years before. Neither its projection nor its interval can say who will come or
    return.", 'series', 'area_code') }}
from warnings
where warning = 'area_emptied' and most_counted > 0
union all
{{ finding('info', 'area_emptied', "{series}: no one is counted in {area_code} at the base date or in the 15 years
    before. Neither its projection nor its interval can say who will come.", 'series', 'area_code') }}
from warnings
where warning = 'area_emptied' and coalesce(most_counted, 0) = 0
union all
{{ finding('info', 'only_a_part', "{series}: the inputs have only a part of {area_code}. Its {base_population:,.0f}
    people, and their projection, are those of that part.", 'series', 'area_code') }}
from warnings
where warning = 'only_a_part'
union all
{{ finding('warning', 'unmatched_moves', "{series}: under scenario {scenario}, {area_code} is the sum of its parts'
    what-ifs. The people whom they keep or gain are taken from nowhere else, so its total is no projection of
    the whole.", 'series', 'area_code') }}
from moves
union all
{{ finding('warning', 'scenario_row_unused', "Scenario {scenario} sets {lever} for {governing_code}, which is not
    projected, so that has no effect. Check the code.", area='governing_code') }}
from own_rows
anti join {{ ref('int_scenario_shares') }} using (governing_code)
union all
{{ finding('warning', 'scenario_row_unused', "{series}: the estate of scenario {scenario} is dated {valid_from}, before
    the base date, so its people count as living there already.", 'series', "nullif(governing_code, '')") }}
from own_rows
inner join {{ ref('int_scenario_shares') }} using (governing_code)
inner join {{ ref('int_series') }} using (series)
where lever = 'housing_estate' and year(valid_from) > 1 and valid_from < base_date
