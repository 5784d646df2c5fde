"""One formatted workbook: notes, the populations with ages down and years across, and a sheet for each other mart."""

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
from suikei.export import crosstabs
from suikei.export.answers import answers
from suikei.export.marts import Mart, row_count, streamed
from suikei.export.notes import notes

SHEET_ROWS = 1_048_575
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
    replaced = {*crosstabs.MARTS, *(name for answer in given for name in answer.replaces)}
    flat = [_Sheet(name[:_NAME_LENGTH], mart, mart.rows) for name, mart in marts.items() if name not in replaced]
    # The flat sheets go first, so that a huge warehouse is refused before its crosstabs are worked out.
    counts = _counted(flat)
    wide: list[_Sheet] = []
    for name in crosstabs.MARTS:
        for table in crosstabs.crosstabs(connection, name, marts[name].rows):
            title = _free_name(f"{name.rpartition('_')[2]} {table.series}", [sheet.name for sheet in wide])
            wide.append(_Sheet(title, marts[name], table.rows, table.label_count))
    for answer in given:
        title = _free_name(answer.title, [sheet.name for sheet in wide + flat])
        wide.append(_Sheet(title, marts[answer.mart], answer.rows, answer.label_count))
    counts |= _counted(wide)
    sheets = wide + flat

    with tempfile.TemporaryDirectory(dir=path.parent) as scratch:
        book = xlsxwriter.Workbook(path, {"constant_memory": True, "use_zip64": True, "tmpdir": scratch})
        _write_notes(book, notes(connection, codes, {sheet.name: sheet.mart for sheet in sheets}))
        for sheet in sheets:
            _write_sheet(book, sheet, counts[sheet.name])
            progress(f"sheet {sheet.name}", counts[sheet.name])
        try:
            book.close()
        except FileCreateError as error:
            raise OSError(str(error)) from None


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


def _write_notes(book: Any, rows: Sequence[tuple[str, ...]]) -> None:
    page = book.add_worksheet("notes")
    page.hide_gridlines(2)
    page.set_landscape()
    page.fit_to_pages(1, 0)
    heading = book.add_format({"bold": True, "font_size": 13, "font_color": "#12355b"})
    text = book.add_format({"text_wrap": True, "valign": "top"})
    page.set_column(0, 0, 36)
    page.set_column(1, 1, 120)
    for number, row in enumerate(rows):
        for column, words in enumerate(row):
            _write_text(page, number, column, words, heading if len(row) == 1 else text)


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
                if _write_text(page, number, column, value, formats[column]):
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


def _write_text(page: Any, row: int, column: int, text: str, style: Any) -> int:
    """Not zero if the text does not fit. Plain `write` would take some text for a formula or a link."""
    if text.startswith("<r>") and text.endswith("</r>"):
        # The library passes such a string on as raw XML, unless it comes in fragments.
        return int(page.write_rich_string(row, column, text[:1], text[1:2], text[2:], style))
    return int(page.write_string(row, column, text, style))


def _number_format(name: str, kind: str) -> str:
    if kind == "DOUBLE":
        return "0.0" if name.endswith("_pct") else "#,##0" if _PERSONS.search(name) else "#,##0.0###"
    return {"VARCHAR": "@", "DATE": "yyyy-mm-dd"}.get(kind, "General")


def _width(text: str) -> int:
    return min(60, 2 + sum(2 if unicodedata.east_asian_width(letter) in "WF" else 1 for letter in text))
