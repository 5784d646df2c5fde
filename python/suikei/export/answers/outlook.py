"""The first answer: each area's people in all and by broad age, by the headline method, with the years across."""

from collections.abc import Mapping

import duckdb

from suikei.export.answers import Answer
from suikei.export.marts import Mart

_MART = "fct_projection_summary"
_FIGURES = [
    *("population", "lower_80", "upper_80"),
    *("population_0_14", "population_15_64", "population_65_plus", "population_75_plus"),
]


def answers(connection: duckdb.DuckDBPyConnection, marts: Mapping[str, Mart]) -> list[Answer]:
    """One table per series, since each has its own dates. The latest base date comes first."""
    connection.register("outlook_rows", marts[_MART].rows.filter("is_headline and scenario = 'baseline'"))
    dates_by_series = connection.sql("""
        select series, list(distinct reference_date order by reference_date) from outlook_rows
        group by series order by max(base_date) desc, series
    """).fetchall()
    found = []
    for series, dates in dates_by_series:
        years = ", ".join(f"any_value(people) filter (reference_date = '{date}') as \"{date}\"" for date in dates)
        rows = connection.sql(f"""
            select area_code, area_name, figures.level, method, figure, {years}
            from outlook_rows unpivot (people for figure in ({", ".join(_FIGURES)})) as figures
            inner join marts.dim_areas using (area_code)
            where series = {duckdb.ConstantExpression(series)}
            group by area_code, area_name, figures.level, method, figure
            order by area_code, list_position({_FIGURES}, figure)
        """)
        found.append(Answer(f"outlook {series}", _MART, rows, len(rows.columns) - len(dates)))
    return found
