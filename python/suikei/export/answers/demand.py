"""Households and other demand by the headline method, with the dates across."""

from collections.abc import Mapping

import duckdb

from suikei.export.answers import Answer
from suikei.export.marts import Mart

_MART = "fct_projected_demand"


def answers(connection: duckdb.DuckDBPyConnection, marts: Mapping[str, Mart]) -> list[Answer]:
    """One table per series, since each has its own dates."""
    if _MART not in marts:
        return []
    connection.register("headline_demand", marts[_MART].rows.filter("is_headline"))
    found = []
    query = "select series, list_sort(list(distinct reference_date)) from headline_demand group by 1 order by 1"
    for series, dates in connection.sql(query).fetchall():
        years = ", ".join(f"any_value(figure) filter (where reference_date = '{date}') as \"{date}\"" for date in dates)
        rows = connection.sql(f"""
            select area_code, area_name, demand.level, scenario, name as measure, warning, {years}
            from headline_demand as demand
            inner join marts.dim_areas using (area_code)
            cross join (values (measure, value), ('persons per 100 households', 100 * mean_household_size))
                as figures (name, figure)
            where series = {duckdb.ConstantExpression(series)} and figure is not null
            group by area_code, area_name, demand.level, scenario, demand.measure, name, warning
            order by scenario != 'baseline', scenario, area_code, demand.measure, name
        """)
        found.append(Answer(f"demand {series}", _MART, rows, len(rows.columns) - len(dates)))
    return found
