-- Adjusted deaths add up to national deaths by period, sex and age, however far down the nation is cut into areas.
-- A cut at some depth takes the areas of that depth, and the higher ones that are not divided: so Fukushima, which
-- the 2018 projection gives no municipalities, counts once in each.
with deaths as (
    select * from {{ ref('fct_projected_deaths') }}
    where is_adjusted_to_nation
),

death_areas as (
    select * from {{ ref('int_death_areas') }}
),

areas as (
    select * from {{ ref('dim_areas') }}
),

national_deaths as (
    select * from {{ ref('int_national_deaths') }}
),

counted as (
    select
        series,
        step,
        period_start,
        coalesce(parts.part_code, area_code) as area_code
    from death_areas
    left join {{ ref('int_death_parts') }} as parts using (series, step, area_code)
    where area_code = nation_code
),

members as (
    select distinct
        series,
        step,
        period_start,
        lineage.ancestor_code as area_code
    from counted
    inner join {{ ref('int_area_lineage') }} as lineage using (area_code)
),

cuts as (
    select distinct depth as cut_depth from areas
    semi join members using (area_code)
),

sums as (
    select
        series,
        deaths.method,
        members.step,
        sex,
        cuts.cut_depth,
        national_deaths.deaths as of_nation,
        least({{ age_position('deaths.age_from') }}, len(of_nation)) as age_position,
        bool_or(deaths.age_to is null) as is_open,
        sum(deaths.deaths) as of_areas,
        sum(deaths.unadjusted_deaths) as before_adjustment
    from deaths
    inner join members using (series, area_code, period_start)
    inner join areas using (area_code)
    inner join cuts on areas.depth = cuts.cut_depth or (areas.depth < cuts.cut_depth and not deaths.is_summed)
    inner join national_deaths using (series, step, sex)
    group by all
)

-- Where no area has anyone of an age, there is nothing to scale.
select * from sums
where
    before_adjustment > 0
    and abs(of_areas - list_sum(of_nation[age_position:if(is_open, -1, age_position)])) > 1e-6 + 1e-9 * of_areas
