"""One Parquet or CSV file per mart, streamed."""

import codecs
from pathlib import Path

import duckdb
import pyarrow.csv

from suikei.export.marts import BATCH_ROWS

# What a spreadsheet could take for a formula, and the apostrophe itself, so that removing one undoes this.
_FORMULA_START = r"^(['\t\r\n]|[\s　]*[-=+@＝＋－＠])"


def write_parquet(rows: duckdb.DuckDBPyRelation, path: Path) -> None:
    rows.write_parquet(str(path.absolute()), compression="zstd")


def write_csv(rows: duckdb.DuckDBPyRelation, path: Path) -> None:
    """UTF-8 with the byte order mark that Japanese Excel needs. Text is always quoted, and null is an empty cell."""
    columns = []
    for name, kind in zip(rows.columns, rows.types, strict=True):
        column = duckdb.ColumnExpression(name)
        if kind == "VARCHAR":
            pattern, guarded = duckdb.ConstantExpression(_FORMULA_START), duckdb.ConstantExpression(r"'\1")
            column = duckdb.FunctionExpression("regexp_replace", column, pattern, guarded).alias(name)
        columns.append(column)
    batches = rows.select(*columns).to_arrow_reader(BATCH_ROWS)
    with path.open("wb") as stream:
        stream.write(codecs.BOM_UTF8)
        with pyarrow.csv.CSVWriter(stream, batches.schema) as writer:
            for batch in batches:
                writer.write_batch(batch)
