"""Births, deaths and migration by the headline method, with the periods across."""

from collections.abc import Mapping

import duckdb

from suikei.export.answers import Answer
from suikei.export.marts import Mart

_MART = "fct_population_balance"
_FIGURES = ["population_start", "births", "deaths", "natural_change", "net_migration", "population_end"]


def answers(connection: duckdb.DuckDBPyConnection, marts: Mapping[str, Mart]) -> list[Answer]:
    """One table per series, since each has its own periods. A heading says whether its period is observed."""
    if _MART not in marts:
        return []
    connection.register("balance_rows", marts[_MART].rows.filter("is_headline and scenario = 'baseline'"))
    periods_by_series = connection.sql("""
        select series, list((period_start, period_end, basis) order by period_start)
        from (select distinct series, period_start, period_end, basis from balance_rows) group by series order by series
    """).fetchall()
    found = []
    for series, periods in periods_by_series:
        across = ", ".join(
            f"any_value(people) filter (period_start = '{start}') as \"{start.year}-{end.year} {basis}\""
            for start, end, basis in periods
        )
        rows = connection.sql(f"""
            select area_code, area_name, figures.level, method, max(warning) as warning, figure, {across}
            from balance_rows unpivot (people for figure in ({", ".join(_FIGURES)})) as figures
            inner join marts.dim_areas using (area_code)
            where series = {duckdb.ConstantExpression(series)}
            group by area_code, area_name, figures.level, method, figure
            order by area_code, list_position({_FIGURES}, figure)
        """)
        found.append(Answer(f"balance {series}", _MART, rows, len(rows.columns) - len(periods)))
    return found
