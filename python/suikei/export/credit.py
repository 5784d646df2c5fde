"""The sources of the figures and the note that they were processed, which the agencies' terms of use ask for."""

import codecs
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import duckdb

from suikei.errors import InputError, Problem
from suikei.export.marts import Mart, series_of
from suikei.report.wording import LANGUAGES, wording

CREDIT_FILE = "SOURCES.txt"

_START = codecs.BOM_UTF8 + b"suikei "


def credit(connection: duckdb.DuckDBPyConnection, marts: Mapping[str, Mart], words: dict[str, Any]) -> list[str]:
    """The lines in one language, for the series that these marts hold and the files behind them."""
    layouts = connection.sql("select distinct layout from marts.dim_sources").fetchall()
    origins = [*series_of(marts), *(layout for (layout,) in layouts)]
    [(is_demo,)] = connection.sql("select is_demo from marts.dim_build").fetchall()
    named = [each["text"] for each in words["credits"] if any(o.startswith(tuple(each["for"])) for o in origins)]
    sources = [words["demo"]["all"]] if is_demo else named or [words["sources"]["own"]]
    return [*sources, words["sources"]["processed"]]


def write_credit(connection: duckdb.DuckDBPyConnection, marts: Mapping[str, Mart], scratch: Path, out: Path) -> None:
    """A text file in both languages, to go beside files that have no place for it."""
    if (out / CREDIT_FILE).exists() and not (out / CREDIT_FILE).read_bytes().startswith(_START):
        cause = "the export would replace a file that suikei did not write"
        raise InputError(Problem(cause, "Rename it, or give --out another folder", str(out / CREDIT_FILE)))
    [(version,)] = connection.sql("select product_version from marts.dim_build").fetchall()
    lines = [version]
    for words in map(wording, LANGUAGES):
        lines += ["", words["sources"]["title"], *(f"- {line}" for line in credit(connection, marts, words))]
    (scratch / CREDIT_FILE).write_bytes(_START + "\r\n".join([*lines, ""]).encode())
