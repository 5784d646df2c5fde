"""One formatted workbook: contents, the answers, populations by age, notes, and a sheet for each other mart."""

import re
import tempfile
import unicodedata
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import duckdb
import xlsxwriter
from xlsxwriter.exceptions import FileCreateError

from suikei.errors import InputError, Problem
from suikei.export import crosstabs, notes
from suikei.export.answers import Answer, answers
from suikei.export.marts import Mart, row_count, streamed
from suikei.export.pages import Entry, write_contents, write_notes, write_text
from suikei.report.wording import LANGUAGES, wording

SHEET_ROWS = 1_048_575
# A mart that an answer already shows is repeated as plain rows only up to this length.
REPEATED_ROWS = 20_000
_NAME_LENGTH = 31
_PERSONS = re.compile(r"population|persons|women|elderly_(start|end)|_80$|^gap$|^change_in|^\d")
_REMEDY = "Choose fewer areas with --area, or use --format csv or parquet"


@dataclass(frozen=True)
class _Sheet:
    name: str
    mart: Mart
    rows: duckdb.DuckDBPyRelation
    label_count: int = 0


def write_workbook(
    connection: duckdb.DuckDBPyConnection,
    marts: Mapping[str, Mart],
    codes: Sequence[str],
    path: Path,
    progress: Callable[[str, int], None],
) -> None:
    """Raises InputError, before anything is written, if a table is too long for a sheet."""
    given = answers(connection, marts)
    covered = {name for answer in given for name in answer.replaces}
    replaced = {*crosstabs.MARTS, *(name for name in covered if row_count(marts[name].rows) > REPEATED_ROWS)}
    tables = {name: mart.rows for name, mart in marts.items() if name not in replaced}
    tables[notes.FINDINGS] = notes.own_findings(marts, codes)
    flat = [_Sheet(name[:_NAME_LENGTH], marts[name], rows) for name, rows in tables.items()]
    # The flat sheets are counted first, so that a huge warehouse is refused before its crosstabs are worked out.
    counts = _counted(flat)
    groups = _grouped(connection, marts, given, flat)
    counts |= _counted(groups["answers"] + groups["by_age"])
    sheets = [sheet for group in groups.values() for sheet in group]
    shown = {key: [sheet for sheet in group if counts[sheet.name]] for key, group in groups.items()}

    with tempfile.TemporaryDirectory(dir=path.parent) as scratch:
        book = xlsxwriter.Workbook(path, {"constant_memory": True, "use_zip64": True, "tmpdir": scratch})
        _write_contents(book, connection, marts, codes, shown, counts)
        for sheet in sheets:
            if sheet is groups["by_area"][0]:
                write_notes(book, "notes", notes.notes(connection, codes, marts))
            _write_sheet(book, sheet, counts[sheet.name])
            progress(f"sheet {sheet.name}", counts[sheet.name])
        described = {sheet.mart.name: sheet.mart for group in shown.values() for sheet in group}
        write_notes(book, "columns", notes.column_notes(described.values()))
        try:
            book.close()
        except FileCreateError as error:
            raise OSError(str(error)) from None


def _grouped(
    connection: duckdb.DuckDBPyConnection, marts: Mapping[str, Mart], given: Sequence[Answer], flat: Sequence[_Sheet]
) -> dict[str, list[_Sheet]]:
    """Every sheet of figures in its order, under the key of its heading in the contents."""
    groups: dict[str, list[_Sheet]] = {"answers": [], "by_age": [], "by_area": [], "general": []}
    for sheet in sorted(flat, key=lambda sheet: sheet.name.startswith("dim_")):
        groups["by_area" if {"area_code", "zone_code"} & set(sheet.mart.columns) else "general"].append(sheet)

    def add(group: str, title: str, mart: str, rows: duckdb.DuckDBPyRelation, label_count: int) -> None:
        taken = ["contents", "notes", "columns", *(sheet.name for sheets in groups.values() for sheet in sheets)]
        groups[group].append(_Sheet(_free_name(title, taken), marts[mart], rows, label_count))

    for name in crosstabs.MARTS:
        for table in crosstabs.crosstabs(connection, name, marts[name].rows):
            add("by_age", f"{name.rpartition('_')[2]} {table.series}", name, table.rows, table.label_count)
    for answer in sorted(given, key=lambda answer: answer.mart != "fct_projection_summary"):
        add("answers", answer.title, answer.mart, answer.rows, answer.label_count)
    return groups


def _write_contents(
    book: Any,
    connection: duckdb.DuckDBPyConnection,
    marts: Mapping[str, Mart],
    codes: Sequence[str],
    shown: Mapping[str, Sequence[_Sheet]],
    counts: Mapping[str, int],
) -> None:
    texts = [wording(lang) for lang in LANGUAGES]
    entries = {
        key: [Entry(sheet.name, notes.sheet_titles(sheet.mart), counts[sheet.name]) for sheet in sheets]
        for key, sheets in shown.items()
    }
    guide = [Entry(name, [text["workbook"]["pages"][name] for text in texts]) for name in ("notes", "columns")]
    first = {"answers": entries["answers"], "by_age": entries["by_age"], "reading": guide}
    [(is_demo,)] = connection.sql("select is_demo from marts.dim_build").fetchall()
    lines = [text["demo"]["all"] for text in texts if is_demo] + [text["workbook"]["hidden"] for text in texts]
    title = f"{notes.bilingual('title')}: {notes.area_names(marts, codes) or notes.bilingual('all_areas')}"
    write_contents(book, title, lines, first | entries)


def _counted(sheets: Sequence[_Sheet]) -> dict[str, int]:
    counts = {sheet.name: row_count(sheet.rows) for sheet in sheets}
    if problems := [
        Problem(f"{name} has {count:,} rows, and a sheet holds {SHEET_ROWS:,}", _REMEDY)
        for name, count in counts.items()
        if count > SHEET_ROWS
    ]:
        raise InputError(problems)
    return counts


def _free_name(wanted: str, taken: Sequence[str]) -> str:
    """A name that Excel accepts, and that differs from the others even without case."""
    name = stem = re.sub(r"[^\w .-]", "_", wanted)[:_NAME_LENGTH]
    number = 1
    while name.lower() in map(str.lower, taken):
        number += 1
        name = f"{stem[: _NAME_LENGTH - 5]} {number}"
    return name


def _write_sheet(book: Any, sheet: _Sheet, count: int) -> None:
    page = book.add_worksheet(sheet.name)
    names = sheet.rows.columns
    patterns = [_number_format(name, str(kind)) for name, kind in zip(names, sheet.rows.types, strict=True)]
    plain = [book.add_format({"num_format": pattern}) for pattern in patterns]
    total = [book.add_format({"num_format": pattern, "bold": True, "bg_color": "#e8eef5"}) for pattern in patterns]
    page.write_row(0, 0, names, book.add_format({"bold": True, "font_color": "white", "bg_color": "#12355b"}))
    widths = [max(len(name) + 4, 11) for name in names]
    for number, row in enumerate(streamed(sheet.rows), start=1):
        formats = total if sheet.label_count and row[sheet.label_count - 1] == crosstabs.TOTAL else plain
        for column, value in enumerate(row):
            if isinstance(value, str):
                if write_text(page, number, column, value, formats[column]):
                    raise InputError(Problem(f"a {names[column]} in {sheet.name} is too long for a cell", _REMEDY))
                if 2 * len(value) > widths[column]:
                    widths[column] = max(widths[column], _width(value))
            elif value is not None:
                page.write(number, column, value, formats[column])
    for column, width in enumerate(widths):
        page.set_column(column, column, width)
    page.freeze_panes(1, sheet.label_count)
    page.autofilter(0, 0, count, len(names) - 1)
    page.set_paper(9)
    page.set_landscape()
    page.fit_to_pages(1, 0)
    page.repeat_rows(0)
    if not count:
        page.hide()


def _number_format(name: str, kind: str) -> str:
    if kind == "DOUBLE":
        return "0.0" if name.endswith("_pct") else "#,##0" if _PERSONS.search(name) else "#,##0.0###"
    return {"VARCHAR": "@", "DATE": "yyyy-mm-dd"}.get(kind, "General")


def _width(text: str) -> int:
    return min(60, 2 + sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in text))
