"""Age bands by area and by zone, and single ages, with the years across."""

from collections.abc import Iterator, Mapping

import duckdb

from suikei.export.answers import Answer
from suikei.export.marts import Mart

_YEARS = "fct_yearly_projection"
_ACCURACY = "fct_age_band_accuracy"
# Each kind of place: its sheet, its two marts, the columns that identify it, and those that a reader needs beside them.
_PLACES = (
    ("zones", "fct_zone_projection", "fct_zone_population", "zoning, zone_code", "zone_name"),
    ("bands", "fct_age_band_projection", "fct_age_band_population", "area_code", "area_name, level"),
)


def answers(connection: duckdb.DuckDBPyConnection, marts: Mapping[str, Mart]) -> list[Answer]:
    """One table per series, since each has its own dates."""
    if _YEARS not in marts:
        return []
    names = connection.sql("select area_code, area_name from marts.dim_areas")
    for mart in (_YEARS, *(mart for place in _PLACES for mart in place[1:3])):
        rows = marts[mart].rows
        connection.register(f"named_{mart}", rows.join(names, "area_code") if "area_code" in rows.columns else rows)
    bands = [answer for place in _PLACES for answer in _bands(connection, *place)]
    return [*bands, *_backtests(connection), *_single_ages(connection)]


def _across(connection: duckdb.DuckDBPyConnection, relation: str) -> Iterator[tuple[str, str, int]]:
    """Each series, with the SQL that sums `people` into a column for each of its dates, and their number."""
    query = f"select series, list_sort(list(distinct reference_date)) from {relation} group by 1 order by 1"
    for series, dates in connection.sql(query).fetchall():
        columns = (f"sum(people) filter (where reference_date = '{date}') as \"{date}\"" for date in dates)
        yield series, ", ".join(columns), len(dates)


def _bands(
    connection: duckdb.DuckDBPyConnection, title: str, projected: str, counted: str, key: str, labels: str
) -> Iterator[Answer]:
    """What was counted runs on into each projection. The headline baseline comes first, with its interval."""
    cells = f"""(
        with projected as (
            select
                *, is_headline and scenario = 'baseline' as is_main,
                min(reference_date) over (partition by series) as base_date
            from named_{projected}
        ),
        lines as (
            select series, {key}, {labels}, method, scenario, band, age_from, age_to, warning,
                is_main, is_headline, base_date
            from projected where horizon_years = 0
        )
        select projected.*, figure, people
        from projected
        cross join (values ('population', population), ('lower_80', lower_80), ('upper_80', upper_80))
            as figures (figure, people)
        where figure = 'population' or (is_main and horizon_years > 0)
        union all by name
        select lines.*, reference_date, is_graduated, 'population' as figure, population as people
        from lines inner join named_{counted} using (series, {key}, band)
        where reference_date < base_date
    )"""
    for series, years, count in _across(connection, cells):
        rows = connection.sql(f"""
            select {key}, {labels}, method, scenario, band, figure, base_date as counted_until, warning,
                bool_or(is_graduated) as is_graduated, {years}
            from {cells}
            where series = {duckdb.ConstantExpression(series)}
            group by {key}, {labels}, method, scenario, band, age_from, age_to, figure, base_date, warning, is_headline
            order by not is_headline, method, scenario != 'baseline', scenario, figure != 'population', {key},
                age_to, age_from desc, band, figure
        """)
        yield Answer(f"{title} {series}", projected, rows, len(rows.columns) - count, replaces=(projected, counted))


def _backtests(connection: duckdb.DuckDBPyConnection) -> Iterator[Answer]:
    """The weighted errors of all the backtests together, with the horizons across."""
    errors = f"(from marts.{_ACCURACY} semi join named_fct_age_band_projection using (series) where people_counted > 0)"
    if horizons := connection.sql(f"select distinct horizon_years from {errors} order by 1").fetchall():
        columns = ", ".join(
            f"weighted_avg(if(horizon_years = {years}, weighted_error_pct, null), people_counted) as year_{years}_pct"
            for (years,) in horizons
        )
        rows = connection.sql(f"""
            select series, method, level, size_class, band, {columns} from {errors}
            group by series, method, level, size_class, band
            order by series, method desc, level, size_class != 'all', size_class, band
        """)
        yield Answer("backtests of bands", _ACCURACY, rows, len(rows.columns) - len(horizons), replaces=(_ACCURACY,))


def _single_ages(connection: duckdb.DuckDBPyConnection) -> Iterator[Answer]:
    """Each method's baseline, to set beside a worksheet. With the scenarios, a town would not fit on a sheet."""
    cells = f"(select *, population as people from named_{_YEARS} where scenario = 'baseline')"
    for series, years, count in _across(connection, cells):
        rows = connection.sql(f"""
            select area_code, area_name, level, method, is_graduated, sex, age || if(is_open_group, '+', '') as age,
                {years}
            from {cells} as cells
            where series = {duckdb.ConstantExpression(series)}
            group by area_code, area_name, level, method, is_graduated, sex, cells.age, is_open_group
            order by method desc, area_code, sex desc, cells.age
        """)
        yield Answer(f"yearly {series}", _YEARS, rows, len(rows.columns) - count, replaces=(_YEARS,))
