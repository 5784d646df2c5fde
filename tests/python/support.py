"""What many tests share: writing inputs, building a warehouse and running the command."""

import subprocess
import sys
from pathlib import Path

import duckdb

from suikei.settings import resolve
from suikei.warehouse.sources import digest_of, write_sources

ROOT = Path(__file__).resolve().parents[2]


def write_tables(folder, **tables):
    """Save each frame as <name>.csv, and return the folder."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, frame in tables.items():
        frame.to_csv(folder / f"{name}.csv", index=False)
    return folder


def build_warehouse(folder, paths, select=None, **given):
    """Run the models, or those that `select` names, and their data tests in `folder`. Returns a connection."""
    from suikei.warehouse.dbt_build import dbt_build

    folder.mkdir(parents=True, exist_ok=True)
    settings = resolve(given)
    paths = [Path(path) for path in paths]
    write_sources(paths, settings, digest_of(paths, settings), folder)
    dbt_build(folder, settings, select=select)
    return connect(folder)


def connect(folder, read_only=True):
    """A build's two databases: `marts.*` and `work.intermediate.*`."""
    connection = duckdb.connect()
    for name in ("suikei", "work"):
        connection.execute(f"attach '{folder / name}.duckdb' as {name} {'(read_only)' if read_only else ''}")
    connection.execute(f"use suikei; set file_search_path = '{folder}'")
    return connection


def suikei(*arguments, **options):
    """Run the command as a user would."""
    command = [sys.executable, "-m", "suikei", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, encoding="utf-8", timeout=900, **options)
