"""Everything that the page shows, as plain data, within a size that a browser opens at once."""

import json
from collections.abc import Sequence
from importlib.resources import files
from pathlib import Path
from typing import Any

import duckdb

from suikei import __version__
from suikei.errors import InputError, Problem
from suikei.report.outlines import read_outlines
from suikei.report.scope import Scope, choose_scope
from suikei.warehouse.earlier import complete_marts

Content = dict[str, Any]

# The chart library and the page's own code add 0.6 MB.
MAX_BYTES = 9_000_000


def _queries(folder: str) -> list[str]:
    paths = (files("suikei.report") / "queries" / folder).iterdir()
    return sorted(path.name.removesuffix(".sql") for path in paths if path.name.endswith(".sql"))


# Rows for every area of the page, rows for those shown in full, and rows that belong to no area.
_QUERIES = {folder: _queries(folder) for folder in ("brief", "full", "shared")}


def gather(connection: duckdb.DuckDBPyConnection, named: Sequence[str], boundaries: Path | None) -> Content:
    """The content for the named areas and those below them, or for all areas if none is named."""
    try:
        complete_marts(connection)
        return _gather(connection, named, boundaries)
    except (duckdb.CatalogException, duckdb.BinderException) as error:
        cause = f"the warehouse lacks a mart or column that the report needs ({str(error).splitlines()[0]})"
        raise InputError(Problem(cause, "Build it again with `suikei build`")) from None


def to_json(content: Any) -> str:
    """Compact JSON that is safe inside a script element, whatever the names in it hold."""
    text = json.dumps(content, ensure_ascii=False, separators=(",", ":"), allow_nan=False, default=str)
    return text.replace("<", "\\u003c")


def _gather(connection: duckdb.DuckDBPyConnection, named: Sequence[str], boundaries: Path | None) -> Content:
    scope = choose_scope(connection, named, with_neighbours=boundaries is not None)
    connection.execute(_sql("page_areas"), {"codes": scope.codes + scope.neighbours, "full": scope.full})
    connection.execute(_sql("page_tables"))
    connection.execute(_sql("page_bands"))

    areas = {area["code"]: {**area, "rows": {}} for area in _records(connection, "areas")}
    for code in scope.neighbours:
        areas[code]["detail"] = "neighbour"
    columns = {}
    for folder in ("brief", "full"):
        for name in _QUERIES[folder]:
            result = connection.sql(_sql(f"{folder}/{name}"))
            columns[name] = result.columns[2:]
            for code, series, *row in result.fetchall():
                areas[code]["rows"].setdefault(name, {}).setdefault(series, []).append(row)

    content: Content = {name: _records(connection, f"shared/{name}") for name in _QUERIES["shared"]}
    outlines, is_official_map = read_outlines(boundaries, _parents(connection), areas) if boundaries else ({}, False)
    content |= {
        "version": __version__,
        "is_demo": connection.sql("select is_demo from marts.dim_build").fetchall()[0][0],
        "settings": dict(connection.sql("select setting, value from marts.dim_settings order by 1").fetchall()),
        "start": scope.start,
        "columns": columns,
        "areas": list(areas.values()),
        "outlines": outlines,
        "boundaries": {"file": boundaries.name, "is_official": is_official_map} if boundaries and outlines else None,
    }
    full = _fit(areas, scope, excess=len(to_json(content).encode()) - MAX_BYTES)
    return content | {"counts": {"full": full, "brief": len(scope.codes) - full, "left_out": scope.left_out}}


def _fit(areas: dict[str, Content], scope: Scope, excess: int) -> int:
    """Cut the deepest areas down to their totals until the page fits. Returns how many stay in full."""
    full = len(scope.full)
    while excess > 0 and full > max(scope.named, 1):
        full -= 1
        area = areas[scope.full[full]]
        area["detail"] = "brief"
        excess -= len(to_json([area["rows"].pop(name, None) for name in _QUERIES["full"]]).encode())
    return full


def _parents(connection: duckdb.DuckDBPyConnection) -> dict[str, str | None]:
    query = "select area_code, if(level in ('ward', 'district'), parent_code, null) from marts.dim_areas"
    return dict(connection.sql(query).fetchall())


def _records(connection: duckdb.DuckDBPyConnection, name: str) -> list[Content]:
    return list(connection.sql(_sql(name)).to_arrow_table().to_pylist())


def _sql(name: str) -> str:
    return (files("suikei.report") / "queries" / f"{name}.sql").read_text(encoding="utf-8")
