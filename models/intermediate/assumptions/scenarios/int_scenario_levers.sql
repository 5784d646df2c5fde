-- For each lever, an area follows the rows of the nearest area at or above it that has any.
select
    series,
    shares.area_code,
    levers.scenario,
    levers.lever,
    arg_min(governing_code, shares.distance) as governing_code,
    arg_min(shares.share, shares.distance) as share
from {{ ref('int_scenario_shares') }} as shares
inner join (
    select distinct
        scenario,
        lever,
        governing_code
    from {{ ref('int_scenario_rows') }}
) as levers using (governing_code)
group by all
