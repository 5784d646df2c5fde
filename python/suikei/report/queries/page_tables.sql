-- What several queries share. A query of an area's figures begins with area_code and series, and rounds each figure
-- once, to what the page shows.
create or replace temporary macro whole(figure) as round(figure)::bigint;
create or replace temporary macro few(figure) as round(figure, if(abs(figure) < 10, 1, 0));

-- The page is handed on, so the folders of the inputs are taken out of the messages.
create or replace temporary table input_folders as
select coalesce(list(folder order by length(folder) desc), []) as folders
from (select distinct file[:length(file) - length(parse_filename(file))] as folder from marts.dim_sources)
where length(folder) > 1;

create or replace temporary macro without_folders(message) as (
    select list_reduce(folders, lambda text, folder: replace(text, folder, ''), message) from input_folders
);

create or replace temporary view full_areas as
select * from page_areas
where is_full;

-- Each area's line: what was given, and then the headline baseline.
create or replace temporary table page_totals as
with given as (
    select
        area_code,
        series,
        reference_date,
        basis,
        bool_or(is_summed) as is_summed,
        sum(population) as population,
        if(max(age_from) >= 15, sum(population) filter (where age_from < 15), null) as population_0_14,
        if(max(age_from) >= 65, sum(population) filter (where age_from between 15 and 60), null) as population_15_64,
        sum(population) filter (where age_from >= 65) as population_65_plus,
        100 * population_65_plus / nullif(sum(population), 0) as share_65_plus_pct
    from marts.fct_population
    semi join page_areas using (area_code)
    group by area_code, series, reference_date, basis
)

select * from given
union all by name
select
    area_code,
    series,
    reference_date,
    'projected' as basis,
    population,
    lower_80,
    upper_80,
    interval_source,
    size_class,
    warning,
    population_0_14,
    population_15_64,
    population_65_plus,
    share_65_plus_pct
from marts.fct_projection_summary
semi join page_areas using (area_code)
where is_headline and scenario = 'baseline' and horizon_years > 0;

-- The series of each area, best first: one that counts everyone there, that we project, and that is recent.
create or replace temporary table page_series as
with bases as (
    select
        area_code,
        series,
        is_official,
        headline_method,
        residents,
        coalesce(
            max(reference_date) filter (where reference_date <= dim_series.base_date), min(reference_date)
        ) as start_date,
        count(lower_80) > 0 as is_projected
    from page_totals
    inner join marts.dim_series using (series)
    group by all
),

sized as (
    select
        bases.*,
        -- One city can hold most of its prefecture, so a sum at that level must come closer to count as the whole.
        if(base.is_summed and page_areas.level in ('nation', 'prefecture'), 0.85, 0.5) as least_share,
        base.population < least_share * max(base.population) over (partition by bases.area_code) as is_part
    from bases
    inner join page_totals as base using (area_code, series)
    inner join page_areas using (area_code)
    where base.reference_date = bases.start_date
)

select
    * exclude (residents),
    row_number() over (
        partition by area_code
        order by
            is_part asc, residents = 'foreign' asc, is_projected desc, is_official desc,
            residents = 'japanese' asc, start_date desc, series asc
    ) as preference
from sized;

-- Deaths by the finer method, where it could be used.
create or replace temporary table page_deaths as
select * from marts.fct_death_trends
semi join page_areas using (area_code)
qualify method = max(method) over (partition by area_code, series);
