"""What many tests share: writing inputs, building a warehouse and running the command."""

import subprocess
import sys
from pathlib import Path

import duckdb
import pandas as pd

from suikei.settings import resolve
from suikei.warehouse.sources import digest_of, write_sources

ROOT = Path(__file__).resolve().parents[2]
_last_parse = []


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
    # dbt parses the project in seconds, but checks an earlier parse of it in a moment.
    parsed = folder / "target" / "partial_parse.msgpack"
    if _last_parse:
        parsed.parent.mkdir(exist_ok=True)
        parsed.write_bytes(_last_parse[0])
    try:
        dbt_build(folder, settings, select=select)
    finally:
        _last_parse[:] = [parsed.read_bytes()] if parsed.exists() else []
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


def differing_marts(one, other, skip=(), exact=False):
    """The marts of two warehouse files that differ, unless `exact` only beyond the last digits of a sum."""
    with duckdb.connect() as connection:
        for name, path in (("one", one), ("other", other)):
            quoted = str(path).replace("'", "''")
            connection.execute(f"attach '{quoted}' as {name} (read_only)")
        marts = connection.sql("select distinct table_name from duckdb_tables() where schema_name = 'marts'").fetchall()
        assert len(marts) > 20
        differing = []
        for (mart,) in marts:
            columns = connection.sql(f"describe one.marts.{mart}").fetchall()
            order = ", ".join(f'"{name}"' for name, kind, *_ in sorted(columns, key=lambda c: c[1] == "DOUBLE"))
            frames = [connection.sql(f"from {side}.marts.{mart} order by {order}").df() for side in ("one", "other")]
            try:
                pd.testing.assert_frame_equal(*frames, check_exact=exact, rtol=1e-9, atol=1e-7)
            except AssertionError:
                differing.append(mart)
    return sorted(set(differing) - set(skip))


def population_rows(series, area_code, date, male, female=None):
    """One area on one date in five-year groups, the last of them open."""
    return (
        pd.DataFrame(
            (series, area_code, date, sex, 5 * k, 5 * k + 4 if k < len(people) - 1 else None, count)
            for sex, people in (("male", male), ("female", male if female is None else female))
            for k, count in enumerate(people)
        )
        .set_axis(["series", "area_code", "reference_date", "sex", "age_from", "age_to", "population"], axis=1)
        .astype({"age_to": "Int64"})
    )
