-- Step 6 of Suga and others (2020): every area's age vector with its open group split up to `deaths_split_age`.
-- One row per series, area, date and sex.
--
-- The previous date's groups survive at national ratios, without migration. They are then scaled in turn to the area's
-- own open group and to the nation's totals by age until both hold. Without a national projection only the area's
-- total applies. On an observed date the nation's split is taken as it is, where the nation has one.
-- Up to three observed periods lead up to the base date, so that a base without any split still reflects its cohorts.
with recursive settings as (
    select * from {{ ref('stg_settings') }}
),

death_dates as (
    select * from {{ ref('int_death_dates') }}
    where step >= -3
),

death_areas as (
    select * from {{ ref('int_death_areas') }}
    where step > 0
),

standard as (
    select * from {{ ref('int_death_standard') }}
),

published as materialized (
    select
        series,
        area_code,
        level,
        step,
        reference_date,
        standard.sex,
        least(death_dates.top_age, settings.deaths_split_age) as open_age,
        {{ fold_ages("if(standard.sex = 'male', male, female)", 'open_age') }} as given,
        coalesce(death_areas.is_part_of_nation, false) as is_part_of_nation
    from death_dates
    inner join standard using (series, step)
    left join death_areas using (series, area_code, level, step)
    cross join settings
),

nations as (
    select * from published
    where level = 'nation'
    qualify area_code = min(area_code) over (partition by series)
),

parts as (
    select
        *,
        min(open_age) over (partition by series, step) as split_from
    from published
    where is_part_of_nation
),

margins as (
    select
        series,
        step,
        sex,
        nations.reference_date,
        parts.split_from,
        nations.given as national_people,
        list_sum(nations.given[{{ age_position('split_from') }}:]) as national_sum,
        sum(list_sum(parts.given[{{ age_position('split_from') }}:])) as areas_sum,
        count(*) as part_count
    from parts
    inner join nations using (series, step, sex)
    where nations.open_age > parts.split_from
    group by all
),

-- Both margins can only hold if they have the same sum. The nation's gives way by as much as rounding explains: a
-- person an area, and the tolerance.
targets as materialized (
    select
        series,
        step,
        sex,
        split_from,
        if(
            abs(areas_sum - national_sum) > part_count + cover_tolerance_pct / 100 * national_sum,
            error(format(
                'Scaling the oldest ages cannot converge: in series {} on {}, the areas have {:.0f} {}s aged {} and '
                || 'over and the nation has {:.0f}. Give a national projection that the areas add up to.',
                series, reference_date, areas_sum, sex, split_from, national_sum
            )),
            list_transform(national_people, lambda people: people * areas_sum / greatest(national_sum, 1e-300))
        ) as national_targets
    from margins
    cross join settings
    where national_sum > 0 or areas_sum > part_count
),

dates as materialized (
    select
        series,
        step,
        sex,
        standard.survival_ratios,
        -- A trace of the life table's ages in every cell keeps the margins within reach where cohorts are empty.
        list_transform(standard.stationary, lambda people: 1e-6 * people + 1e-30) as trace,
        if(step <= 0, nations.open_age, null) as observed_open_age,
        {{ split_open_group('nations.given', 'trace') }} as national_split
    from standard
    left join nations using (series, step, sex)
),

-- Each pass is one round of scaling. Once a series and sex has converged, the next pass starts its next date.
rounds as (
    select
        series,
        cast(null as varchar) as area_code,
        sex,
        min(step) - 1 as step,
        0 as round_number,
        cast(null as varchar) as origin,
        false as is_part_of_nation,
        cast(null as double[]) as given,
        cast(null as double[]) as people,
        cast(null as double[]) as factors,
        true as has_converged
    from published
    group by series, sex

    union all

    (
        with finished as (
            select distinct
                series,
                sex,
                step + 1 as step
            from rounds
            where has_converged
        ),

        next_dates as (
            select * from dates
            semi join finished using (series, sex, step)
        ),

        arrivals as (
            select
                published.*,
                next_dates.trace,
                case
                    when next_dates.observed_open_age > published.open_age then 'national_split'
                    when previous.people is not null then 'survived'
                    else 'stationary'
                end as seed_origin,
                case seed_origin
                    when 'national_split' then next_dates.national_split
                    when 'survived' then [0e0] || {{ aged_five_years('previous.people', 'survival_ratios') }}
                end as expected
            from published
            inner join next_dates using (series, step, sex)
            left join rounds as previous using (series, area_code, sex)
        ),

        seeds as (
            select
                series,
                area_code,
                sex,
                step,
                1 as round_number,
                seed_origin as origin,
                is_part_of_nation,
                given,
                [cell + coalesce(expected[k], 0) for cell, k in trace] as seed
            from arrivals
            union all
            select
                series,
                area_code,
                sex,
                step,
                round_number + 1 as round_number,
                origin,
                is_part_of_nation,
                given,
                [cell * coalesce(factors[k], factors[-1]) for cell, k in people] as seed
            from rounds
            where not has_converged
        ),

        scaled_to_areas as materialized (
            select
                * exclude (seed),
                {{ split_open_group('given', 'seed') }} as people
            from seeds
        ),

        oldest_cells as (
            select
                *,
                unnest(generate_series({{ age_position('split_from') }}, len(people))) as age_position
            from scaled_to_areas
            inner join targets using (series, step, sex)
            where is_part_of_nation
        ),

        national_sums as (
            select
                series,
                sex,
                split_from,
                least(age_position, len(national_targets)) as national_position,
                national_targets[national_position] as target,
                sum(people[age_position]) as areas_sum
            from oldest_cells
            group by all
        ),

        fits as (
            select
                series,
                sex,
                list_resize([1e0], split_from // 5, 1e0)
                || list(coalesce(target / nullif(areas_sum, 0), 1) order by national_position) as factors,
                max(abs(areas_sum - target)) / nullif(sum(target), 0) as miss
            from national_sums
            group by series, sex, split_from
        )

        select
            scaled_to_areas.*,
            fits.factors,
            case
                when coalesce(fits.miss, 0) <= settings.deaths_scaling_tolerance then true
                when round_number < settings.deaths_scaling_max_rounds then false
                else
                    error(format(
                        'Scaling the oldest ages did not converge in {} rounds: series {}, {}s, {} years after the '
                        || 'base. Check that the nation and its areas agree at those ages, or raise '
                        || 'deaths_scaling_max_rounds.',
                        round_number, series, sex, 5 * step
                    ))
            end as has_converged
        from scaled_to_areas
        left join fits using (series, sex)
        cross join settings
    )
)

select
    series,
    rounds.area_code,
    step,
    sex,
    rounds.people,
    rounds.is_part_of_nation,
    targets.split_from,
    targets.national_targets,
    if(targets.series is null, rounds.origin, 'scaled') as origin
from rounds
left join targets using (series, step, sex)
where rounds.has_converged and rounds.round_number > 0 and step >= -1
