"""Filling the folder that dbt's sources read: the input tables, the settings and the build's identity."""

import contextlib
import csv
from collections.abc import Callable, Sequence
from pathlib import Path

import pyarrow as pa
import pyarrow.parquet

from suikei import __version__
from suikei.errors import InputError, Problem
from suikei.inputs import fingerprint, load_inputs
from suikei.inputs.resources import duckdb_limits
from suikei.settings import Settings, as_table
from suikei.warehouse.project import FORMAT_VERSION, PROJECT_DIR, build_digest

SOURCES_FOLDER = "inputs"


def digest_of(paths: Sequence[Path], settings: Settings) -> str | None:
    """The digest that a build would record, or None if a file cannot be opened, which loading then reports."""
    try:
        return build_digest(fingerprint(paths), settings)
    except InputError:
        return None


def write_sources(
    paths: Sequence[Path],
    settings: Settings,
    digest: str | None,
    build_dir: Path,
    progress: Callable[[str], None] = lambda message: None,
) -> None:
    """Write every source as Parquet under `build_dir`. With no paths, the inputs are the demo's."""
    folder = build_dir.absolute() / SOURCES_FOLDER
    limits = {name: settings[name] for name in ("threads", "memory_limit")}
    if paths:
        load_inputs(paths, folder, progress, **limits)
    else:
        from suikei.demo import write_demo

        progress("Simulating the demo")
        # Read by a relative path, the demo's files have the same names in every warehouse.
        with contextlib.chdir(build_dir):
            load_inputs(write_demo(Path("demo")), folder, progress, **limits)
    _check_scenarios(settings["scenarios"] or [], folder)
    identity = {
        "format_version": pa.array([FORMAT_VERSION], pa.int32()),
        "product_version": [__version__],
        "digest": pa.array([digest], pa.string()),
        "is_demo": [not paths],
    }
    for name, table in (("settings", as_table(settings)), ("build", pa.table(identity))):
        with (folder / f"{name}.parquet").open("wb") as stream:
            pyarrow.parquet.write_table(table, stream)


def limits_for(build_dir: Path, settings: Settings) -> dict[str, str]:
    """DuckDB's threads and memory for building on the sources under `build_dir`."""
    with (build_dir / SOURCES_FOLDER / "sources.parquet").open("rb") as stream:
        rows = sum(pyarrow.parquet.read_table(stream)["rows"].to_pylist())
    return duckdb_limits(rows, settings["threads"], settings["memory_limit"])


def _check_scenarios(wanted: Sequence[str], folder: Path) -> None:
    with (PROJECT_DIR / "seeds" / "shipped_scenarios.csv").open(encoding="utf-8") as text:
        known = {"baseline"} | {row["scenario"] for row in csv.DictReader(text)}
    with (folder / "scenarios.parquet").open("rb") as stream:
        known.update(pyarrow.parquet.read_table(stream)["scenario"].to_pylist())
    remedy = f"Choose from {', '.join(sorted(known))}, or define it in the input table `scenarios`"
    if problems := [Problem(f"unknown scenario {name!r}", remedy) for name in wanted if name not in known]:
        raise InputError(problems)
