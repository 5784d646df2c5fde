"""`suikei read`: what each file was taken for, or one input table as CSV."""

import csv
import sys
import tempfile
from pathlib import Path

import pyarrow.parquet

from suikei.errors import InputError, Problem
from suikei.inputs.collecting import Source, collect
from suikei.inputs.loading import store
from suikei.inputs.tables import TABLES


def _describe(source: Source) -> str:
    return f"{source.file}: {source.layout}; {source.rows:,} rows of {source.tables.replace(',', ', ') or 'no table'}"


def _print_table(name: str, folder: Path) -> None:
    table = TABLES[name]
    with (folder / f"{name}.parquet").open("rb") as stream:
        rows = pyarrow.parquet.read_table(stream)
    rows = rows.sort_by([(column, "ascending") for column in dict.fromkeys([*table.key, *table.names])])
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(table.names)
    for batch in rows.to_batches(max_chunksize=100_000):
        # Arrow writes whole numbers without decimals, and others with the fewest digits that give them back.
        writer.writerows(zip(*(column.cast("string").to_pylist() for column in batch.columns), strict=True))


def run(paths: list[Path], table: str | None) -> None:
    """Read the files as a build would. Those that can be read are listed even when others are refused."""
    if table is not None and table not in TABLES:
        raise InputError(Problem(f"There is no input table '{table}'", f"Use one of: {', '.join(TABLES)}"))
    collection = collect(paths, lambda message: None)
    if table is None:
        for source in collection.sources:
            print(_describe(source), flush=True)
    with tempfile.TemporaryDirectory(prefix="suikei-read-") as folder:
        loaded = store(collection, Path(folder))
        for finding in loaded.findings:
            if finding.severity == "warning":
                print(f"warning: {finding.message}", file=sys.stderr)
            elif table is None:
                print(f"note: {finding.message}")
        if table is not None:
            _print_table(table, Path(folder))
