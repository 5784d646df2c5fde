"""The marts to export, limited to the chosen areas."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import duckdb
import pyarrow as pa

from suikei.warehouse.areas import generations

BATCH_ROWS = 50_000


@dataclass(frozen=True)
class Mart:
    name: str
    description: str
    columns: dict[str, str]
    rows: duckdb.DuckDBPyRelation


def chosen_marts(connection: duckdb.DuckDBPyConnection, codes: Sequence[str]) -> dict[str, Mart]:
    """Every mart, with the rows of these areas and those below them. Rows that belong to no area always stay."""
    if codes:
        wanted = [code for generation in generations(connection, codes) for code in generation]
        connection.register("wanted_areas", pa.table({"area_code": wanted}))
    catalogue = connection.sql("""
        select table_name, coalesce(any_value(tables.comment), ''),
            map(list(column_name order by column_index), list(coalesce(columns.comment, '') order by column_index))
        from duckdb_tables() as tables
        inner join duckdb_columns() as columns using (database_name, schema_name, table_name)
        where database_name = current_database() and schema_name = 'marts'
        group by table_name order by table_name
    """).fetchall()
    marts = {}
    for name, description, columns in catalogue:
        # A name becomes a file's and a sheet's, so a table that someone added under another kind of name is no mart.
        if name.isidentifier():
            is_limited = codes and "area_code" in columns
            where = "area_code is null or area_code in (select area_code from wanted_areas)" if is_limited else "true"
            marts[name] = Mart(name, description, columns, connection.sql(f'from marts."{name}" where {where}'))
    return marts


def series_of(marts: Mapping[str, Mart]) -> list[str]:
    """The series that count the chosen areas."""
    return [series for (series,) in marts["fct_population"].rows.select("series").distinct().order("series").fetchall()]


def row_count(rows: duckdb.DuckDBPyRelation) -> int:
    return int(rows.count("*").fetchall()[0][0])


def streamed(rows: duckdb.DuckDBPyRelation) -> Iterator[tuple[object, ...]]:
    for batch in rows.to_arrow_reader(BATCH_ROWS):
        yield from zip(*(column.to_pylist() for column in batch.columns), strict=True)
