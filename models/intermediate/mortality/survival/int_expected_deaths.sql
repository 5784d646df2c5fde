-- Registered deaths beside those expected at the death rates of the nearest ancestor with life tables:
-- E = length of the period × sum over sex and age of m × population at the period's midpoint.
-- For each series, the areas without tables of their own and the last `level_years` years of deaths before its base.

with settings as (
    select * from {{ ref('stg_settings') }}
),

in_view as (
    select * from {{ ref('stg_deaths') }}
    where period_end - 1 <= (select coalesce(base_date, date 'infinity') from settings)
),

deaths as (
    {{ on_current_areas('in_view', 'period_start', ['period_start', 'period_end'], ['deaths']) }}
),

all_series as (
    select * from {{ ref('int_series') }}
),

lineage as (
    select * from {{ ref('int_area_lineage') }}
),

table_years as (
    select * from {{ ref('int_table_years') }}
    where track = 'observed'
),

tabled as (
    select
        area_code,
        min(year) as first_year,
        max(year) as last_year,
        list(year) filter (where is_disaster) as disaster_years
    from table_years
    group by area_code
    having count(distinct sex) = 2
),

table_sources as (
    select
        lineage.area_code,
        arg_min(lineage.ancestor_code, lineage.distance) as table_area_code
    from lineage
    inner join tabled on lineage.ancestor_code = tabled.area_code
    semi join deaths on lineage.area_code = deaths.area_code
    group by lineage.area_code
    having min(lineage.distance) > 0
),

-- Where periods overlap, the later counts only for its share of days that are new.
spans as (
    select
        deaths.*,
        table_sources.table_area_code,
        deaths.period_start + ((deaths.period_end - deaths.period_start) // 2)::integer as midpoint,
        greatest(deaths.period_end - greatest(deaths.period_start, max(deaths.period_end) over earlier), 0)
        / (deaths.period_end - deaths.period_start) as new_share
    from deaths
    inner join table_sources using (area_code)
    window earlier as (
        partition by deaths.area_code
        order by deaths.period_start, deaths.period_end
        rows between unbounded preceding and 1 preceding
    )
),

vectors as materialized (
    select * from {{ ref('int_population_vectors') }}
    where area_code in (select area_code from table_sources)
),

series_spans as (
    select
        all_series.series,
        all_series.base_date,
        spans.*
    from spans
    inner join vectors using (area_code)
    inner join all_series on vectors.series = all_series.series and vectors.reference_date = all_series.base_date
    cross join settings
    where spans.new_share > 0 and spans.midpoint <= all_series.base_date
    qualify spans.midpoint
        > max(spans.midpoint) over (partition by all_series.series) - to_years(settings.level_years) + interval 1 month
),

observed_ranges as (
    select
        series,
        area_code,
        min(reference_date) as first_date,
        max(reference_date) as last_date
    from vectors
    where basis = 'observed' and series != 'register_foreign'
    group by all
),

-- A series counts its own people, unless its dates miss the deaths by over a year on average and another's do better.
donors as (
    select
        series_spans.series,
        series_spans.area_code,
        ranges.series as population_series
    from series_spans
    inner join observed_ranges as ranges using (area_code)
    group by series_spans.series, series_spans.base_date, series_spans.area_code, ranges.series, ranges.last_date
    qualify row_number() over (
            partition by series_spans.series, series_spans.area_code
            order by
                greatest(avg(greatest(ranges.first_date - midpoint, midpoint - ranges.last_date, 0)), 365),
                ranges.series != series_spans.series,
                abs(ranges.last_date - series_spans.base_date),
                ranges.series
        ) = 1
),

segments as (
    select
        series as population_series,
        area_code,
        reference_date as date_from,
        lead(reference_date) over by_date as date_to,
        lag(reference_date) over by_date is null as is_first,
        lead(reference_date, 2) over by_date is null as is_last
    from vectors
    window by_date as (partition by series, area_code order by reference_date)
    qualify date_to is not null or is_first
),

-- Linear between the two dates around the midpoint, and for at most one more interval beyond the first or last.
placed as (
    select
        series_spans.*,
        donors.population_series,
        segments.date_from,
        segments.date_to,
        least(greatest(coalesce((midpoint - date_from) / (date_to - date_from), 0), -1), 2) as progress,
        least(greatest(year(series_spans.midpoint), tabled.first_year), tabled.last_year) as table_year,
        coalesce(list_has_any(
            tabled.disaster_years, generate_series(year(series_spans.period_start), year(series_spans.period_end - 1))
        ), false) as in_disaster_year
    from series_spans
    inner join donors using (series, area_code)
    inner join segments using (population_series, area_code)
    inner join tabled on series_spans.table_area_code = tabled.area_code
    where series_spans.midpoint >= if(segments.is_first, segments.date_from - interval 5 year, segments.date_from)
        and series_spans.midpoint < if(
            segments.is_last, coalesce(segments.date_to, segments.date_from) + interval 5 year, segments.date_to
        )
),

usual_tables as (
    select
        area_code,
        year,
        sex,
        weight,
        coalesce(usual_above, above) as above
    from table_years
    semi join placed on table_years.area_code = placed.table_area_code and table_years.year = placed.table_year
),

-- m = (l(x) - l(x + 5)) / 5L(x), or l(x) / T(x) if open, with l(x) = (T(x - 1) - T(x + 1)) / 2 and l(0) = 1.
group_rates as (
    select
        area_code as table_area_code,
        year as table_year,
        sex,
        ages.x as age_from,
        kinds.is_open,
        sum(
            weight
            * (if(x = 0, 2, above[x + 5] - above[x + 7]) - if(is_open, 0, above[x + 10] - above[x + 12])) / 2
            / nullif(above[x + 6] - if(is_open, 0, above[x + 11]), 0)
        ) as death_rate
    from usual_tables
    cross join generate_series(0, {{ oldest_listed_age() }} - 10, 5) as ages (x)
    cross join (values (false), (true)) as kinds (is_open)
    group by all
),

dates_needed as (
    select distinct
        population_series as series,
        area_code,
        table_area_code,
        table_year,
        unnest([date_from, date_to]) as reference_date
    from placed
),

vectors_needed as (
    select * from dates_needed
    inner join vectors using (series, area_code, reference_date)
),

cells as (
    {{ unnest_cells(
        'vectors_needed', 'series, area_code, table_area_code, table_year, reference_date', 'male', 'female', 'people'
    ) }}
),

-- Deaths a year. A period's ratios from `local_survival_age` up reach half of the deaths in that age group.
yearly as (
    select
        cells.series as population_series,
        cells.area_code,
        table_year,
        cells.reference_date,
        sum(cells.people * group_rates.death_rate) as at_all_ages,
        sum(cells.people * group_rates.death_rate * (sign(age_from - settings.local_survival_age) + 1) / 2)
            as at_local_ages
    from cells
    inner join group_rates using (table_area_code, table_year, sex, age_from)
    cross join settings
    where (cells.age_to is null) = group_rates.is_open
    group by all
)

select
    placed.series,
    placed.area_code,
    placed.table_area_code,
    placed.population_series,
    placed.period_start,
    placed.period_end,
    placed.new_share,
    placed.deaths,
    placed.in_disaster_year,
    -- Evacuees stay on the register, and their deaths with them, but a census no longer counts them.
    coalesce(later.at_all_ages < earlier.at_all_ages / 2, false) as is_evacuated,
    (placed.period_end - placed.period_start) / 365.25
    * (earlier.at_all_ages + coalesce(placed.progress * (later.at_all_ages - earlier.at_all_ages), 0)) as expected,
    (earlier.at_local_ages + coalesce(later.at_local_ages, 0))
    / nullif(earlier.at_all_ages + coalesce(later.at_all_ages, 0), 0) as local_ages_share
from placed
inner join yearly as earlier
    on placed.population_series = earlier.population_series
        and placed.area_code = earlier.area_code
        and placed.table_year = earlier.table_year
        and placed.date_from = earlier.reference_date
left join yearly as later
    on placed.population_series = later.population_series
        and placed.area_code = later.area_code
        and placed.table_year = later.table_year
        and placed.date_to = later.reference_date
where expected > 0
