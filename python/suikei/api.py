"""The commands as functions, for notebooks and schedulers. They print nothing, and raise SuikeiError on failure."""

import os
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path
from typing import Literal

import duckdb

from suikei.commands import DEFAULT_WAREHOUSE
from suikei.errors import BuildError, InputError, Problem, SuikeiError
from suikei.export.files import FORMATS, write_export
from suikei.fetching import fetch as fetching
from suikei.fetching.fetch import Fetched, FetchError
from suikei.report.files import write_report
from suikei.report.wording import LANGUAGES
from suikei.warehouse import build as building
from suikei.warehouse import opening
from suikei.warehouse.summary import Summary

__all__ = [
    "BuildError", "FetchError", "Fetched", "InputError", "SuikeiError", "Summary",
    "build", "export", "fetch", "open_warehouse", "report",
]  # fmt: skip

PathLike = str | os.PathLike[str]
Progress = Callable[[str], None]


def _silent(message: str) -> None:
    pass


def _texts(given: PathLike | int | Iterable[PathLike | int]) -> list[str]:
    """One value serves for a list of one."""
    values = [given] if isinstance(given, str | int | os.PathLike) else given
    return [str(value) if isinstance(value, int) else os.fspath(value) for value in values]


def _path(given: PathLike) -> Path:
    return Path(given).expanduser()


def _check(name: str, value: str, choices: Iterable[str]) -> None:
    if value not in choices:
        raise InputError(Problem(f"{name} cannot be {value!r}", f"Give one of {', '.join(choices)}"))


def fetch(
    datasets: str | Iterable[str] = (),
    *,
    out: PathLike,
    prefectures: str | Iterable[str] = (),
    mirror: str | None = None,
    refresh: bool = False,
    progress: Progress = _silent,
) -> Fetched:
    """Download the agencies' files into the folder `out`. With no datasets, what the recommended build needs."""
    return fetching.fetch(
        _texts(datasets), _path(out), prefectures=_texts(prefectures), mirror=mirror, refresh=refresh, progress=progress
    )


def build(
    paths: PathLike | Iterable[PathLike] | None = None,
    out: PathLike = DEFAULT_WAREHOUSE,
    *,
    settings: Mapping[str, object] | None = None,
    if_changed: bool = False,
    progress: Progress = _silent,
) -> Summary:
    """Read files, folders or patterns, and publish the warehouse `out`. With no `paths`, the demo."""
    inputs = [] if paths is None else list(map(_path, _texts(paths)))
    if paths is not None and not inputs:  # a search that found nothing must not put the demo in a warehouse's place
        raise InputError(Problem("the list of paths is empty", "Name the files, or leave it out for the demo"))
    return building.build(inputs, _path(out), settings, if_changed=if_changed, progress=progress)


def open_warehouse(warehouse: PathLike = DEFAULT_WAREHOUSE) -> duckdb.DuckDBPyConnection:
    """A read-only connection, on which the marts are `marts.<name>`."""
    return opening.open_warehouse(_path(warehouse))


def report(
    warehouse: PathLike = DEFAULT_WAREHOUSE,
    out: PathLike = "report.html",
    *,
    areas: str | Iterable[str] = (),
    lang: Literal["ja", "en"] = "ja",
    boundaries: PathLike | None = None,
) -> Path:
    """Write one self-contained HTML page, and return its path."""
    _check("lang", lang, LANGUAGES)
    write_report(_path(warehouse), _texts(areas), lang, None if boundaries is None else _path(boundaries), _path(out))
    return _path(out)


def export(
    warehouse: PathLike = DEFAULT_WAREHOUSE,
    out: PathLike = "tables",
    *,
    format: Literal["xlsx", "csv", "parquet"] = "xlsx",
    areas: str | Iterable[str] = (),
) -> list[Path]:
    """Write the marts into the folder `out`, and return the files' paths."""
    _check("format", format, FORMATS)
    return write_export(_path(warehouse), _texts(areas), format, _path(out), lambda name, rows: None)
