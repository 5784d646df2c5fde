-- A place's level of mortality against the life table that it borrows, from observed over expected total deaths.
--
--   level = (O + α) / (E + α), α = 1 / τ², where τ is the spread of true levels between places.
--
-- Periods of disaster are left out. Areas that together cover their parent are scaled so that its level is kept.
-- `exponent` puts the whole difference into the ages from `local_survival_age` up: their ratios become S ^ exponent.

with flagged as (
    select
        periods.*,
        parent_code,
        level
    from {{ ref('int_usual_deaths') }} as periods
    inner join {{ ref('int_areas') }} using (area_code)
    where is_recent
),

places as (
    select
        series,
        area_code,
        parent_code,
        table_area_code,
        list(period_start order by period_start) filter (where is_disaster) as disaster_periods,
        bool_or(not is_disaster) as has_level
    from flagged
    group by all
),

base_totals as (
    select
        series,
        area_code,
        {{ people_from(0) }} as population
    from {{ ref('int_population_vectors') }}
    inner join {{ ref('int_series') }} using (series)
    where reference_date = base_date and area_code in (select unnest([area_code, parent_code]) from places)
),

-- Parents whose level is known and whose children with deaths hold nearly all their people.
covered_parents as (
    select
        places.series,
        places.parent_code
    from places
    inner join base_totals as own using (series, area_code)
    inner join base_totals as parents on places.series = parents.series and places.parent_code = parents.area_code
    left join places as levelled on places.series = levelled.series and places.parent_code = levelled.area_code
    where places.parent_code = places.table_area_code or levelled.has_level
    group by all
    having count(*) > 1 and sum(own.population) >= 0.9 * any_value(parents.population)
),

usual_periods as (
    select
        flagged.*,
        covered_parents.parent_code is not null as is_relative,
        expected * if(is_relative, sum(deaths) over siblings / sum(expected) over siblings, 1) as rescaled
    from flagged
    left join covered_parents using (series, parent_code)
    where not flagged.is_disaster
    window siblings as (partition by series, parent_code, period_start, period_end)
),

totals as (
    select
        series,
        area_code,
        parent_code,
        level,
        is_relative,
        min(period_start) as first_period_start,
        sum(new_share * deaths) as observed,
        sum(new_share * rescaled) as expected,
        weighted_avg(local_ages_share, rescaled) as local_ages_share
    from usual_periods
    group by all
    having sum(new_share * rescaled) > 0
),

-- τ² by moments: the variance of O / E less Poisson's, each place weighted by the precision it has at τ = 0.05.
spreads as (
    select
        series,
        level,
        least(greatest(
            weighted_avg(pow(observed / expected - 1, 2) - 1 / expected, pow(1 / expected + 0.0025, -2)), 0.0004
        ), 0.0625) as variance
    from totals
    group by all
),

shrunk as (
    select
        totals.*,
        1 / coalesce(pow(settings.level_spread, 2), spreads.variance) as alpha,
        (observed + alpha) / (expected + alpha) as estimate,
        estimate / if(is_relative, sum(estimate * expected) over siblings / sum(expected) over siblings, 1) as own_level
    from totals
    inner join spreads using (series, level)
    cross join {{ ref('stg_settings') }} as settings
    window siblings as (partition by series, parent_code)
),

-- A level that is relative to the parent's is multiplied by it, and so on upward.
chains as (
    select
        shrunk.series,
        shrunk.area_code,
        ancestors.own_level
    from shrunk
    inner join {{ ref('int_area_lineage') }} as lineage using (area_code)
    left join shrunk as ancestors on shrunk.series = ancestors.series and lineage.ancestor_code = ancestors.area_code
    qualify
        coalesce(bool_and(coalesce(ancestors.is_relative, false)) over (
            partition by shrunk.series, shrunk.area_code
            order by lineage.distance
            rows between unbounded preceding and 1 preceding
        ), true)
),

levels as (
    select
        series,
        area_code,
        product(own_level order by own_level) as mortality_level
    from chains
    group by all
)

select
    places.series,
    places.area_code,
    places.table_area_code,
    places.disaster_periods,
    min(shrunk.first_period_start) over (partition by places.series) as applies_after,
    shrunk.observed,
    shrunk.expected,
    shrunk.is_relative,
    pow(shrunk.alpha, -0.5) as spread,
    shrunk.own_level,
    levels.mortality_level,
    if(
        levels.mortality_level is null,
        null,
        greatest(1 + (levels.mortality_level - 1) / greatest(shrunk.local_ages_share, 0.5), 0.1)
    ) as exponent
from places
left join shrunk using (series, area_code)
left join levels using (series, area_code)
