"""The census's small-area tables: each municipality's own row, and the level of districts that adds up to it."""

import datetime as dt
import re
from typing import NamedTuple

from suikei.readers.crosstab import Label, read_population
from suikei.readers.formats.sheets import Sheet
from suikei.readers.japan.area_lists import plain_name
from suikei.readers.parsing import dates
from suikei.readers.parsing.age_headings import age_headings
from suikei.readers.parsing.cells import Cell, CellError, key, name, shown
from suikei.readers.parsing.codes import spelling
from suikei.readers.parsing.headings import body, position, row_with
from suikei.readers.reading import Layout, Reading

# The files give no date. e-Stat's number for the table by age tells which census it is.
_CENSUS_OF_TABLE = {"t000051": 2005, "t000573": 2010, "t000849": 2015, "t001082": 2020}
# HYOSYO: 1 is a municipality, 2 a district without parts, 3 a district with parts, and 4 such a part.
_DIGITS_OF_LEVEL = {"1": 5, "2": 9, "3": 9, "4": 11}
_CITY, _DISTRICT, _PART = 5, 9, 11
_HOLDS_OTHERS = "1"


class _Entry(NamedTuple):
    at: int
    name: str
    is_hidden: bool
    holds_others: bool
    counted_in: str


def _find(sheet: Sheet) -> int | None:
    row = row_with(sheet, "key_?code", "hyosyo")
    return row if row is not None and age_headings(sheet) else None


def _date(sheet: Sheet, heading_row: int, out: Reading) -> dt.date:
    known = [
        _CENSUS_OF_TABLE[heading[:7]] for heading in sheet.head_keys[heading_row] if heading[:7] in _CENSUS_OF_TABLE
    ]
    years = known or [year for year in dates.years_in(sheet.title(heading_row)) if year % 5 == 0]
    if not years:
        out.refuse(
            sheet.row_number(heading_row),
            "The table's number does not tell which census it is from",
            "Add a first line that gives the year, such as 2025年国勢調査",
        )
    return dt.date(years[0], *dates.CENSUS_DAY)


def _code(cell: Cell, level: Cell) -> str:
    digits = _DIGITS_OF_LEVEL.get(key(level))
    if digits is None:
        raise CellError(f"{shown(level)} is not a level of HYOSYO", "Use the file as it was published")
    if not re.fullmatch(f"[0-9]{{{digits - 1},{digits}}}", spelling(cell)):
        raise CellError(f"the KEY_CODE {shown(cell)} does not have {digits} digits", "Use the file as it was published")
    return spelling(cell).zfill(digits)


def _entries(sheet: Sheet, heading_row: int, rows: list[int], figure_at: int, out: Reading) -> dict[str, _Entry]:
    keys = sheet.head_keys[heading_row]
    spots = [position(keys, heading) for heading in ("key_?code", "hyosyo", "cityname", "name", "htksyori", "htksaki")]
    entries: dict[str, _Entry] = {}
    for index in rows:
        row, number = sheet.rows[index], sheet.row_number(index)
        code_cell, level, city, district, secrecy, host = ("" if at is None else row[at] for at in spots)
        if code := out.parse(_code, code_cell, number, level):
            place = out.parse(plain_name, city, number) if len(code) == _CITY else out.parse(name, district, number)
            if code in entries and sheet.rows[entries[code].at] != row:
                out.problem(number, f"The KEY_CODE {code} is given twice", "Use the file as it was published")
            entries[code] = _Entry(
                index, place or "", key(row[figure_at]) == "x", key(secrecy) == _HOLDS_OTHERS, spelling(host)
            )
    out.stop_on_problems()
    return entries


def _host(code: str, entries: dict[str, _Entry]) -> str | None:
    """The district that holds a hidden row's people. HTKSAKI has 4 or 6 digits, less any zeros that Excel took."""
    given = entries[code].counted_in
    candidates = [code[:_CITY] + given.zfill(digits) for digits in (4, 6) if given and len(given) <= digits]
    candidates = [candidate for candidate in candidates if candidate in entries]
    candidates.sort(key=lambda candidate: not entries[candidate].holds_others)
    return candidates[0][:_DISTRICT] if candidates else None


def _merge_hidden(entries: dict[str, _Entry], date: dt.date, out: Reading) -> dict[str, list[str]]:
    """Join each hidden district to the one that it is counted in. Returns the districts that each host takes in."""
    hosts: dict[str, list[str]] = {}
    for code, entry in entries.items():
        if entry.is_hidden and (host := _host(code, entries)) and host != code[:_DISTRICT] and host in entries:
            hosts.setdefault(code[:_DISTRICT], []).append(host)
    taken_in: dict[str, list[str]] = {}
    for code, entry in entries.items():
        if len(code) != _DISTRICT or not (entry.is_hidden or code in hosts):
            continue
        found = list(dict.fromkeys(hosts.get(code, [])))
        others = ", ".join(f"{entries[host].name} ({host})" for host in found) or "another district"
        if entry.is_hidden and found:
            taken_in.setdefault(found[0], []).append(code)
            out.add("area_changes", [(code, found[0], date, None, entry.at + 1)])
        what = "is suppressed, and merged with" if entry.is_hidden else "has a suppressed part, which is counted in"
        out.note("district_suppressed", f"{entry.name} ({code}) {what} {others}", "census", code)
    return taken_in


def _read(sheet: Sheet, heading_row: int, out: Reading) -> None:
    date = out.as_of = _date(sheet, heading_row, out)
    headings = age_headings(sheet)
    assert headings is not None
    columns = headings.columns(out)
    entries = _entries(sheet, heading_row, body(sheet, headings.last_row), columns[0].at, out)
    taken_in = _merge_hidden(entries, date, out)
    rows, names, parents = [], [], {}
    for code, entry in entries.items():
        if len(code) == _PART or entry.is_hidden:
            continue
        rows.append(Label(entry.at, "census", "observed", code, date))
        place = "・".join(entries[member].name for member in (code, *taken_in.get(code, [])))
        if len(code) == _DISTRICT:
            parents[code] = code[:_CITY]
        level = "district" if code in parents else None
        names.append((code, place or None, level, parents.get(code), sheet.row_number(entry.at)))
    read_population(sheet, rows, columns, out, parents)
    out.add("area_names", names)


LAYOUT = Layout("census, small areas", _find, _read)
