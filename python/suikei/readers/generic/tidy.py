"""The input tables themselves, as users supply them."""

from collections.abc import Iterator
from contextlib import suppress

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from suikei.errors import InputError
from suikei.inputs.tables import TABLES, Table
from suikei.readers.formats.sheets import ParquetSheet, Row, Sheet
from suikei.readers.parsing import ages, codes, numbers, words
from suikei.readers.parsing.age_headings import is_age_row
from suikei.readers.parsing.cells import key, text
from suikei.readers.parsing.code_columns import CodeCell, judge_codes
from suikei.readers.parsing.columns import ColumnParser, constant, encoded, plain_figures
from suikei.readers.parsing.headings import LONG_ROW, heading_key, is_note, is_units, locate
from suikei.readers.reading import Layout, Part, Reading
from suikei.readers.totals import WHOLE_TABLE, TotalChecks

_MORTALITY_FIGURES = ("death_rate", "death_probability")
_AGES = ("age", "age_from", "age_to")
# A table of people may have a column `file`, `band` or `measure` of its own. These columns tell it from the real thing.
_NEVER_IN = {
    "file_notes": (*_AGES, "population"),
    "zones": _AGES,
    "demand_counts": _AGES,
    "age_bands": ("area_code", "reference_date", "population"),
}


def _matches(headings: Row) -> Iterator[tuple[Table, dict[str, int], list[str]]]:
    """Each table that users supply, with where its columns stand among the headings, and which are missing."""
    if sum(bool(text(cell)) for cell in headings) < 2:
        return
    for table in TABLES.values():
        if table.supplied:
            found = locate(headings, table.names)
            if len(found) < 2 or locate(headings, _NEVER_IN.get(table.name, ())):
                continue
            if table.name == "file_notes" and "file" not in found:  # its other columns are those of any table
                continue
            missing = [column.name for column in table.columns if not column.optional and column.name not in found]
            if table.name == "mortality" and not any(name in found for name in _MORTALITY_FIGURES):
                missing.append(" or ".join(_MORTALITY_FIGURES))
            yield table, found, missing


def _best(headings: Row) -> tuple[Table, dict[str, int]] | None:
    """The table with the most of these headings, unless they belong to a larger one that is nearly complete."""
    matches = [match for match in _matches(headings) if len(match[2]) <= 1]
    if all(missing for _, _, missing in matches) or is_age_row([key(cell) for cell in headings]):
        return None
    table, found, missing = max(matches, key=lambda match: len(match[1]) - 1.5 * len(match[2]))
    return None if missing else (table, found)


def _prints_totals(sheet: Sheet, heading_row: int, found: dict[str, int]) -> bool:
    """Whether a population table has rows for both sexes or all ages. It is then read as a user's own table."""
    if isinstance(sheet, ParquetSheet) or max(found.values()) >= sheet.width(heading_row):
        return False
    sexes, groups = (sheet.column(heading_row, found[name]).unique().to_pylist() for name in ("sex", "age_from"))
    return words.BOTH in map(words.sex_label, sexes) or ages.TOTAL in map(ages.label, groups)


def find(sheet: Sheet) -> int | None:
    for index, row in enumerate(sheet.head):
        if match := _best(row):
            return None if match[0].name == "population" and _prints_totals(sheet, index, match[1]) else index
    return None


def near_miss(sheet: Sheet) -> tuple[int, str, list[str]] | None:
    """The heading row, the table and the missing column, for a sheet that is one column short of an input table."""
    candidates = [
        (len(found), index, table.name, missing)
        for index, row in enumerate(sheet.head)
        for table, found, missing in _matches(row)
        if len(missing) == 1 and sum(heading_key(row[at]) == heading_key(name) for name, at in found.items()) >= 3
    ]
    return max(candidates)[1:] if candidates else None


def _sort_rows(sheet: Sheet, heading_row: int, table: Table, out: Reading) -> tuple[np.ndarray, np.ndarray]:
    """Which rows hold data, and which a grand total. The rest are empty, notes, units or the headings over again."""
    headings = sheet.head_keys[heading_row]
    width = sheet.width(heading_row)
    headed = [index for index in range(width) if index < len(headings) and headings[index]]
    filled = np.zeros(len(sheet.column(heading_row, 0)), np.int16)
    is_aside = is_total = is_heading = is_long = np.zeros(len(filled), bool)
    for index in range(width):
        column = encoded(sheet.column(heading_row, index))
        values, indices = column.dictionary.to_pylist(), column.indices.to_numpy()
        has_value = np.array(
            [bool(value and value.strip() and (value.isascii() or text(value)) and value != "\x1a") for value in values]
        )[indices]
        if index <= headed[0]:
            is_aside = is_aside | (np.array([is_note(value) for value in values])[indices] & (filled == 0))
        if index == headed[0]:
            keys = np.array([key(value) for value in values], object)
            is_heading = (keys == headings[index])[indices]
            is_total = np.array([each in ages.TOTAL_WORDS for each in keys])[indices]
        if index > headed[-1]:
            is_long = is_long | has_value
        filled += has_value
    # Text in a single cell is a footnote below the last full row, and a broken row above it.
    is_below = np.arange(len(filled)) > np.max(np.flatnonzero(filled > 1), initial=-1)
    if table.name == "age_bands":  # where a name alone is a band without ages
        is_below &= is_aside
    needed = sum(not column.optional for column in table.columns)
    is_short = filled < min(len(headed) - 1, max(needed, 2))
    is_total = is_total & is_short
    is_data = (filled > 0) & ~is_below & ~is_heading & ~is_total & ~(is_aside & is_short)
    is_data[:1] &= not any(map(is_units, sheet.head_keys[heading_row + 1 : heading_row + 2]))
    for index in np.flatnonzero(is_long & is_data).tolist():
        out.problem(sheet.row_number(heading_row + 1 + index), *LONG_ROW)
    return is_data & ~is_long, is_total


def _check_total(sheet: Sheet, heading_row: int, index: int, counts: dict[int, pa.Array], out: Reading) -> None:
    """Hold the columns of counts against a row of grand totals, which is not kept."""
    row, checks = sheet.row_number(heading_row + 1 + index), TotalChecks(out)
    out.note("total_skipped", f"row {row} is a total, and is left out")
    for at, figures in counts.items():
        printed = out.parse(numbers.count, sheet.column(heading_row, at)[index].as_py(), row) or 0
        if abs((summed := pc.sum(figures).as_py() or 0) - printed) >= 1:
            checks.mismatch(row, WHOLE_TABLE, "rows", summed, printed)
    checks.report()


def read(sheet: Sheet, heading_row: int, out: Reading) -> None:
    match = _best(sheet.head[heading_row])
    assert match is not None
    table, found = match
    out.layout = f"{table.name} table"
    _read_table(sheet, heading_row, table, found, out)
    births = locate(sheet.head[heading_row], TABLES["births"].names)
    if table.name == "deaths" and "births" in births:
        beside = Reading(out.file, out.sheet, out.layout)
        with suppress(InputError):
            _read_table(sheet, heading_row, TABLES["births"], births, beside)
        if not beside.problems:
            out.parts += beside.parts
        elif not out.problems:
            first = beside.problems[0]
            out.warn("column_skipped", f"the births are left out, for row {first.row}. {first.cause}")


def _code_cells(columns: dict[str, pa.DictionaryArray], names: pa.Array | None, rows: np.ndarray) -> Iterator[CodeCell]:
    """Each distinct code that could be a local government's, with its first row and the name there."""
    for heading, column in columns.items():
        values = column.dictionary.to_pylist()
        short = [at for at, value in enumerate(values) if 0 < len(codes.spelling(value)) <= 6]
        for at, first in zip(short, _first_rows(column, len(values))[short].tolist() if short else (), strict=True):
            if first >= 0:
                named = [names[first].as_py()] if names is not None and heading == "area_code" else []
                yield CodeCell(values[at], named, int(rows[first]))


def _first_rows(column: pa.DictionaryArray, size: int) -> np.ndarray:
    """Where each of the dictionary's values first stands, or -1."""
    indices = column.indices.to_numpy()
    starts = np.flatnonzero(np.diff(indices, prepend=-1))[::-1]
    firsts = np.full(size, -1)
    firsts[indices[starts]] = starts
    return firsts


def _read_table(sheet: Sheet, heading_row: int, table: Table, found: dict[str, int], out: Reading) -> None:
    keys = [heading_key(cell) for cell in sheet.head[heading_row]]
    for name, index in found.items():
        if keys.count(keys[index]) > 1:
            out.refuse(sheet.row_number(heading_row), f"Two columns are headed {name}", "Delete or rename one")

    is_data, is_total = (
        (None, np.zeros(0, bool)) if isinstance(sheet, ParquetSheet) else _sort_rows(sheet, heading_row, table, out)
    )

    def cells_of(name: str) -> pa.Array | pa.ChunkedArray:
        column = sheet.column(heading_row, found[name])
        if pa.types.is_nested(column.type) or isinstance(column.type, pa.BaseExtensionType):
            out.refuse(None, f"Column {name} has the type {column.type}", "Store plain text, numbers or dates in it")
        return column if is_data is None else column.filter(is_data)

    code_columns = {c.name: encoded(cells_of(c.name)) for c in table.columns if c.kind == "code" and c.name in found}
    length = len(next(iter(code_columns.values())) if code_columns else cells_of(next(iter(found))))
    rows = np.arange(length, dtype=np.int32) if is_data is None else np.flatnonzero(is_data).astype(np.int32)
    rows += sheet.row_number(heading_row + 1)
    names = cells_of("area_name") if "area_name" in table.names and "area_name" in found else None
    standard = judge_codes(_code_cells(code_columns, names, rows), out)
    parser = ColumnParser(out, rows, standard, sheet.has_semicolons)

    columns = {}
    for spec in table.columns:
        if spec.name not in found:
            columns[spec.name] = constant("observed", length) if spec.kind == "basis" else pa.nulls(length, spec.type)
        elif spec.kind == "code":
            columns[spec.name] = parser.parse(code_columns.pop(spec.name), spec)
        else:
            raw = cells_of(spec.name)
            figures = plain_figures(raw, spec) if spec.type == pa.float64() else None
            columns[spec.name] = parser.parse(encoded(raw), spec) if figures is None else figures
    counts = {found[spec.name]: columns[spec.name] for spec in table.columns if spec.kind == "count"}
    for index in np.flatnonzero(is_total).tolist():
        _check_total(sheet, heading_row, index, counts, out)
    if not length:
        out.warn("empty_table", f"the {table.name} table has headings but no rows")
    read_rows = pa.table(columns | {"row": rows})
    out.parts.append(Part(table.name, read_rows.filter(parser.is_sound) if out.problems else read_rows))


LAYOUT = Layout("input table", find, read)
