"""The rows of all files side by side in DuckDB, each still knowing the file and row that it came from."""

from collections.abc import Sequence
from typing import Any

import duckdb
import pyarrow as pa

from suikei.errors import Problem
from suikei.readers.reading import Finding, Reading

MOST_EXAMPLES = 10


class Workspace:
    """One view per input table, with two more columns: `source`, an index into `readings`, and `row`."""

    def __init__(
        self, connection: duckdb.DuckDBPyConnection, readings: Sequence[Reading], problems: Sequence[Problem]
    ) -> None:
        self.connection = connection
        self.readings = readings
        self.problems = list(problems)
        self.findings: list[Finding] = []
        self.parts: dict[str, list[tuple[int, pa.Table]]] = {}
        self._versions = 0
        self.relations: dict[str, str] = {}
        self.as_read: dict[str, pa.Table] = {}
        for source, reading in enumerate(readings):
            for part in reading.parts:
                if part.rows.num_rows:
                    self.parts.setdefault(part.table, []).append((source, part.rows))
        for table, parts in self.parts.items():
            self.relations[table] = f"read_{table}"
            self.as_read[f"read_{table}"] = _stacked(parts)
            connection.register(f"read_{table}", self.as_read[f"read_{table}"])
        origins = {
            "source": range(len(readings)),
            "rank": [reading.rank for reading in readings],
            "as_of": pa.array([reading.as_of for reading in readings], pa.date32()),
        }
        connection.register("origins", pa.table(origins))

    def rows(self, query: str, *parameters: Any) -> list[tuple[Any, ...]]:
        return self.connection.execute(query, parameters).fetchall()

    def store(self, query: str, *, lazily: bool = False) -> str:
        """Keep a query's result, and return the name that it goes by."""
        self._versions += 1
        name = f"step_{self._versions}"
        self.connection.execute(f"create temp {'view' if lazily else 'table'} {name} as {query}")
        return name

    def is_empty(self, relation: str) -> bool:
        return not self.rows(f"select 1 from {relation} limit 1")

    def place(self, source: int, row: int) -> str:
        return f"{self.readings[source].place}, row {row}"

    def problem(self, source: int, row: int | None, cause: str, remedy: str) -> None:
        reading = self.readings[source]
        self.problems.append(Problem(cause, remedy, reading.file, reading.sheet, row))

    def refuse(self, query: str, cause: str, remedy: str, *, per: str | None = None) -> bool:
        """Report the first rows of a query as problems, and say whether there were any.

        The query gives `source` and `row`. Its columns fill the braces in `cause`; `other_source` and `other_row`
        fill `{other}`. Rows that agree in the columns `per` have one cause, and the first speaks for them all.
        """
        first_only = f"qualify row_number() over (partition by {per} order by source, row, given) = 1" if per else ""
        cursor = self.connection.execute(
            f"select *, count(*) over () as matches from ({query}) as given {first_only} "
            f"order by source, row, columns(*) limit {MOST_EXAMPLES}"
        )
        names = [column[0] for column in cursor.description]
        records = [dict(zip(names, values, strict=True)) for values in cursor.fetchall()]
        for record in records:
            words = {name: _worded(value) for name, value in record.items()}
            if "other_source" in record:
                words["other"] = self.place(record["other_source"], record["other_row"])
            more = record["matches"] - len(records) if record is records[-1] else 0
            tail = f" ({more:,} more like it are not listed)" if more else ""
            self.problem(record["source"], record["row"], cause.format(**words) + tail, remedy)
        return bool(records)


def _worded(value: Any) -> str:
    if value is None:
        return "empty"
    return f"{value:.12g}" if isinstance(value, float) else str(value)


def _stacked(parts: list[tuple[int, pa.Table]]) -> pa.Table:
    """The parts as one table. Text columns whose encoding differs between parts get a common one."""
    tables = [
        rows.append_column("source", pa.repeat(pa.scalar(source, pa.int32()), len(rows))) for source, rows in parts
    ]
    if all(table.schema == tables[0].schema for table in tables):
        return pa.concat_tables(tables)
    common = pa.dictionary(pa.int32(), pa.string())
    schema = pa.schema(
        (field.name, common if field.type == pa.string() or pa.types.is_dictionary(field.type) else field.type)
        for field in tables[0].schema
    )
    return pa.concat_tables(table.cast(schema) for table in tables)
