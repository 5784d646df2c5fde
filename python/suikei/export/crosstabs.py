"""The two marts by sex and age as a planner reads them: ages down and years across."""

from dataclasses import dataclass

import duckdb

TOTAL = "total"

# What tells one block of ages from the next, beside area and sex.
_KEYS = {"fct_population_projection": ["method", "scenario"], "fct_population": []}
MARTS = tuple(_KEYS)


@dataclass(frozen=True)
class Crosstab:
    series: str
    label_count: int
    rows: duckdb.DuckDBPyRelation


def crosstabs(connection: duckdb.DuckDBPyConnection, mart: str, cells: duckdb.DuckDBPyRelation) -> list[Crosstab]:
    """One table per series, since each has its own dates. The headline method's baseline comes first."""
    keys = "".join(f"{key}, " for key in _KEYS[mart])
    order = "method != any_value(headline_method), method, scenario != 'baseline', scenario, " if keys else ""
    connection.register(f"cells_{mart}", cells)
    dates_by_series = connection.sql(
        f"select series, list(distinct reference_date order by reference_date) from cells_{mart} group by 1 order by 1"
    ).fetchall()
    tables = []
    for series, dates in dates_by_series:
        years = ", ".join(f"sum(population) filter (where reference_date = '{date}') as \"{date}\"" for date in dates)
        rows = connection.sql(f"""
            select area_code, area_name, cells.level, {keys} coalesce(sex, '{TOTAL}') as sex,
                coalesce(age_from || coalesce('-' || age_to, '+'), '{TOTAL}') as age, {years}
            from cells_{mart} as cells
            inner join marts.dim_areas using (area_code)
            inner join marts.dim_series using (series)
            where series = {duckdb.ConstantExpression(series)}
            group by area_code, area_name, cells.level, {keys} cube (cells.sex, (age_from, age_to))
            order by {order} area_code, cells.sex desc nulls first, age_from nulls first, age_to
        """)
        tables.append(Crosstab(series, len(rows.columns) - len(dates), rows))
    return tables
