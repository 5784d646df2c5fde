"""`suikei read`: what each file was taken for, one input table as CSV, or the notes that files need."""

import csv
import sys
import tempfile
from pathlib import Path

import pyarrow.parquet

from suikei.errors import InputError, Problem
from suikei.inputs.collecting import Collection, Source, collect
from suikei.inputs.drafts import completed_drafts, shortest_pattern
from suikei.inputs.loading import store
from suikei.inputs.overview import Overview
from suikei.inputs.tables import TABLES
from suikei.readers.generic.notes import HEADINGS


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


def _print_sources(collection: Collection) -> None:
    overview = Overview(collection.readings)
    for source, (_, _, readings) in zip(collection.sources, collection.files, strict=True):
        print(_describe(source))
        for subject, line in overview.lines(readings):
            print(f"  {subject:8}{line}")
    sys.stdout.flush()


def _print_drafts(collection: Collection) -> None:
    """Files that are refused for what a note cannot mend are named beside the table, which is printed all the same."""
    if not collection.files and not collection.drafts:
        raise InputError(collection.problems)
    writer = csv.writer(sys.stdout, lineterminator="\n")
    writer.writerow(HEADINGS)
    files = [*collection.drafts, *(name for name, _, _ in collection.files)]
    for name, note in completed_drafts(collection.drafts, collection.readings).items():
        writer.writerow((shortest_pattern(name, files), *note))
    for problem in collection.problems:
        if problem.file not in collection.drafts:
            print(f"warning: {problem}", file=sys.stderr)


def run(paths: list[Path], table: str | None, draft_notes: bool = False) -> None:
    """Read the files as a build would. Those that can be read are listed even when others are refused."""
    if table is not None and table not in TABLES:
        raise InputError(Problem(f"There is no input table '{table}'", f"Use one of: {', '.join(TABLES)}"))
    collection = collect(paths, lambda message: None)
    if draft_notes:
        _print_drafts(collection)
        return
    if table is None:
        _print_sources(collection)
    with tempfile.TemporaryDirectory(prefix="suikei-read-") as folder:
        loaded = store(collection, Path(folder))
        for finding in loaded.findings:
            if finding.severity == "warning":
                print(f"warning: {finding.message}", file=sys.stderr)
            elif table is None:
                print(f"note: {finding.message}")
        if table is not None:
            _print_table(table, Path(folder))
