-- Each goal is linear in the number of households h that arrive each year:
--   population     P + h * p >= (1 - the decline allowed) * P0
--   children       C + h * c >= C0
--   elderly_share  E + h * e <= E0 / P0 * (P + h * p)
-- 0 marks the base date, capitals the baseline at the target date, and lower case what one household a year adds.
with settings as (
    select
        target_years,
        1 - target_max_decline_pct / 100 as share_kept
    from {{ ref('stg_settings') }}
),

runs as (
    select
        runs.*,
        2 * list_sum(mix.members) as household_size
    from {{ ref('int_projection_runs') }} as runs
    inner join {{ ref('int_household_mix') }} as mix using (top_age)
    where runs.is_headline
),

vectors as not materialized (
    select * from {{ ref('int_projected_vectors') }}
    where scenario = 'baseline' and (step = 0 or step = (select target_years // {{ step_years() }} from settings))
    union all by name
    select * from {{ ref('int_household_responses') }}
),

totals as (
    select
        series,
        area_code,
        scenario,
        step,
        {{ people_from(0) }} as people,
        {{ people_between(0, 14) }} as children,
        {{ people_from(65) }} as elderly
    from vectors
    semi join runs using (series, base_date, method)
),

goals as (
    select
        series,
        area_code,
        base.people as base_population,
        base.elderly / nullif(base.people, 0) as base_share,
        unnest(['population', 'children', 'elderly_share']) as goal,
        unnest([base.people, base.children, 100 * base_share]) as base_value,
        unnest([share_kept * base.people, base.children, 100 * base_share]) as goal_value,
        unnest([later.people, later.children, 100 * later.elderly / nullif(later.people, 0)]) as baseline_value,
        unnest([
            share_kept * base.people - later.people,
            base.children - later.children,
            later.elderly - base_share * later.people
        ]) as shortfall,
        unnest([added.people, added.children, base_share * added.people - added.elderly])
        / nullif(base.people, 0) as gain_per_household
    from totals as base
    inner join totals as later using (series, area_code)
    inner join totals as added using (series, area_code)
    cross join settings
    where base.step = 0 and later.step > 0 and later.scenario = 'baseline' and added.scenario = 'households'
),

solved as (
    select
        *,
        case
            when shortfall <= 1e-9 then 0
            when gain_per_household > 1e-9 then shortfall / gain_per_household
        end as households
    from goals
)

select
    series,
    area_code,
    areas.level,
    solved.goal,
    runs.method,
    runs.base_date,
    {{ years_after('runs.base_date', 'settings.target_years') }} as target_date,
    solved.households as extra_households_per_year,
    solved.households * runs.household_size as extra_persons_per_year,
    100 * extra_persons_per_year / nullif(solved.base_population, 0) as extra_persons_pct,
    case
        when solved.households = 0 then 'already_met'
        -- More newcomers by the target date than the area has people.
        when extra_persons_pct * settings.target_years > 100 then 'implausible'
        when solved.households > 0 then 'reachable'
        else 'unreachable'
    end as status,
    case
        when status = 'implausible' then 'By the target date, more people would have arrived than live here now.'
        when solved.households is not null then null
        when solved.base_population = 0 then 'No one lives here, so there is no share to keep.'
        when solved.shortfall is null then 'The open age group starts below the ages that this goal counts.'
        when solved.goal = 'elderly_share'
            then 'By the target date, these households would themselves be older than the area is now.'
        else 'On this area''s ratios, these households would leave no such people by the target date.'
    end as reason,
    solved.base_value,
    solved.goal_value,
    solved.baseline_value,
    warnings.warning
from solved
inner join runs using (series)
inner join {{ ref('int_areas') }} as areas using (area_code)
left join (
    select * from {{ ref('int_projection_warnings') }}
    where scenario = 'baseline'
) as warnings using (series, method, area_code)
cross join settings
order by area_code, series, solved.goal
