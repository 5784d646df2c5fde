"""Files in, one Parquet file per input table out."""

import tempfile
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from pathlib import Path

import duckdb
import pyarrow as pa
import pyarrow.parquet

from suikei.errors import BuildError, InputError
from suikei.inputs.collecting import Collection, Source, collect
from suikei.inputs.resources import duckdb_limits
from suikei.inputs.settling import settle
from suikei.inputs.tables import TABLES
from suikei.inputs.workspace import Workspace
from suikei.readers.reading import Finding, once_per_file

_QUICKLY = {"compression": "none", "write_statistics": False, "store_schema": False}


@dataclass(frozen=True)
class Loaded:
    """What a load read, and what it has to say about it."""

    sources: list[Source]
    findings: list[Finding]


def _write(work: Workspace, loaded: Loaded, folder: Path) -> None:
    records: dict[str, Sequence[Source | Finding]] = {"sources": loaded.sources, "findings": loaded.findings}
    for name, table in TABLES.items():
        target = folder / f"{name}.parquet"
        relation = work.relations.get(name)
        if relation is None:
            rows = pa.Table.from_pylist([record._asdict() for record in records.get(name, [])], table.schema)
        elif relation in work.as_read:  # Arrow writes rows that stand as they were read in a third of the time
            rows = work.as_read[relation].select(table.names)
        else:
            query = f"select {', '.join(table.names)} from {relation}"
            work.connection.execute(f"copy ({query}) to ? (format parquet)", [str(target)])
            continue
        repeating = [column.name for column in table.columns if column.type != pa.float64()]
        with target.open("wb") as stream:
            pyarrow.parquet.write_table(rows.unify_dictionaries(), stream, use_dictionary=repeating, **_QUICKLY)


def store(collection: Collection, out_dir: Path, threads: int | None = None, memory_limit: str | None = None) -> Loaded:
    """Check and merge what was read, and write the tables. Bad input leaves those in `out_dir` as they were."""
    options = duckdb_limits(sum(source.rows for source in collection.sources), threads, memory_limit)
    try:
        out_dir.mkdir(parents=True, exist_ok=True)
        with tempfile.TemporaryDirectory(prefix=".loading-", dir=out_dir.absolute()) as scratch:
            with duckdb.connect(config={**options, "temp_directory": str(Path(scratch, "spill"))}) as connection:
                connection.execute("set enable_progress_bar = false")
                work = Workspace(connection, collection.readings, collection.problems)
                settle(work)
                if work.problems:
                    raise InputError(work.problems)
                findings = once_per_file(collection.findings + work.findings, collection.readings)
                loaded = Loaded(collection.sources, findings)
                _write(work, loaded, Path(scratch))
            for name in TABLES:
                Path(scratch, f"{name}.parquet").replace(out_dir / f"{name}.parquet")
    except duckdb.OutOfMemoryException as error:
        raise BuildError(f"The inputs do not fit in memory. Raise memory_limit or free some disk. ({error})") from error
    except (OSError, duckdb.IOException) as error:
        raise BuildError(f"The input tables cannot be written to {out_dir}: {error}") from error
    return loaded


def load_inputs(
    paths: Sequence[Path],
    out_dir: Path,
    progress: Callable[[str], None] = lambda message: None,
    *,
    threads: int | None = None,
    memory_limit: str | None = None,
) -> Loaded:
    """Write `<out_dir>/<table>.parquet` for every input table, or raise an InputError that lists every problem."""
    collection = collect(paths, progress)
    progress("Checking the inputs")
    return store(collection, out_dir, threads, memory_limit)
