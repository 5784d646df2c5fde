"""A user's own population table: long, with a row for each age, or wide, with a column for each."""

import datetime as dt
import re
from collections.abc import Sequence
from contextlib import suppress
from functools import partial

from suikei.readers.crosstab import Label, read_population, unit_in
from suikei.readers.formats.sheets import Sheet
from suikei.readers.generic.places import Place, Places
from suikei.readers.parsing import ages, codes, dates, words
from suikei.readers.parsing.age_headings import age_headings, sex_and_ages
from suikei.readers.parsing.ages import TOTAL, Ages
from suikei.readers.parsing.cells import Cell, CellError, key, text
from suikei.readers.parsing.columns import note_missing_days
from suikei.readers.parsing.figures import parsed
from suikei.readers.parsing.headings import body, locate, position
from suikei.readers.reading import Layout, Reading
from suikei.readers.totals import WHOLE_TABLE

DEFAULT_SERIES = "own"

_KEYS = ("series", "basis", "area_code", "area_name", "parent_code", "level", "reference_date", "month", "day", "sex")
_LONG = ("age", "age_from", "age_to", "population")
_CITY_CODE = r"(全国地方公共団体|団体|市区?町村|自治体)コード|(municipality|city)_?code"
_DISTRICT = r"(地区|町丁?目?字?|大?字|行政区|(小学)?校区)名?|(district|town)(_?name)?"


def _filled_down(sheet: Sheet, rows: Sequence[int], columns: Sequence[int | None]) -> list[tuple[Cell, ...]]:
    """The cells of some columns. A row that has none of them continues the one above, as under merged cells."""
    result: list[tuple[Cell, ...]] = []
    for index in rows:
        cells = tuple(None if at is None else sheet.rows[index][at] or text(sheet.rows[index][at]) for at in columns)
        result.append(cells if any(map(text, cells)) or not result else result[-1])
    return result


def _title_date(sheet: Sheet, heading_row: int, out: Reading) -> dt.date:
    """The date of a table without a column for it: the one date in its sheet's name, or else in its title."""
    for cells in ([key(sheet.name)], sheet.title(heading_row).split("|")):
        cells = [cell for cell in cells if not re.search("作成|更新|公表|出力|印刷|created|updated|printed", cell)]
        named = [str(day) for cell in cells if (day := out.require(dates.date_in, cell, 1))]
        named = named or [cell for cell in cells if dates.lacks_day(cell)]
        named = named or [f"{year}" for cell in cells for year in dates.years_in(cell)]
        if len(set(named)) == 1:
            note_missing_days(out, named)
            return out.require(dates.date, named[0], 1)
    out.refuse(
        sheet.row_number(heading_row),
        "The table has no date column, and no single date in its title",
        "Add a column reference_date or 基準日",
    )


def _whole_date(date: Cell, month: Cell, day: Cell) -> Cell:
    """The date, where a column of years has columns for the month and the day beside it."""
    if month is None or not dates.lacks_day(date):
        return date
    parts = zip((date, month, day), "年月日", strict=True)
    return "".join(key(part).removesuffix(unit) + unit for part, unit in parts if part is not None)


def _title_sex(sheet: Sheet, heading_row: int) -> str | None:
    cells = [key(sheet.name), *sheet.title(heading_row).split("|")]
    marked = [word for cell in cells for word in (cell, *re.findall(r"[(【](.*?)[)】]", cell))]
    return next(filter(None, map(words.sex_label, marked)), None)


def _place_columns(keys: list[str], found: dict[str, int]) -> list[int | None]:
    """The columns of the municipality's code, the area's code and its name. The first is None but for districts."""
    city_at, code_at, name_at = position(keys, _CITY_CODE), found.get("area_code"), found.get("area_name")
    if city_at is not None and city_at != code_at:
        return [city_at, code_at, name_at]
    if city_at is not None and name_at is not None and re.fullmatch(_DISTRICT, keys[name_at]):
        return [city_at, None, name_at]
    return [None, code_at, name_at]


def row_labels(
    sheet: Sheet,
    rows: list[int],
    found: dict[str, int],
    place_columns: Sequence[int | None],
    common: Label,
    out: Reading,
    order: dates.Order = None,
) -> tuple[list[Label], dict[str, str]]:
    """What each row stands for, and the parents for checking totals. `common` holds what no column gives."""
    places = [Place(*cells) for cells in _filled_down(sheet, rows, place_columns)]
    known = Places(places, [sheet.row_number(index) for index in rows], out)
    identities = parsed(places, sheet, rows, known.identify, out)
    grand_totals = [nth for nth, identity in enumerate(identities) if identity and identity[1] == WHOLE_TABLE]
    fields: dict[str, Sequence[Cell]] = {}
    for column, parser in (("series", words.series), ("basis", words.basis), ("sex", words.sex_or_both)):
        if column in found:
            cells = [cell for (cell,) in _filled_down(sheet, rows, [found[column]])]
            for nth in grand_totals if column == "sex" else ():
                cells[nth] = text(sheet.rows[rows[nth]][found[column]]) or words.BOTH
            fields[column] = parsed(cells, sheet, rows, parser, out)
    if "reference_date" in found:
        spots = [found.get(part) for part in ("reference_date", "month", "day")]
        cells = [_whole_date(*parts) for parts in _filled_down(sheet, rows, spots)]
        note_missing_days(out, list(dict.fromkeys(cells)))
        fields["date"] = parsed(
            cells, sheet, rows, partial(dates.date, order=dates.day_order(set(cells)) or order), out
        )
    cities = {identity[0] for identity in identities if identity and identity[0]}
    only_city = min(cities) if len(cities) == 1 else None
    result = []
    first_rows: dict[str, int] = {}
    for nth, (index, identity) in enumerate(zip(rows, identities, strict=True)):
        if identity and identity[1]:
            city = identity[0] or only_city
            given: dict[str, Cell] = {"series": f"districts_{city}"} if city else {}
            given |= {field: values[nth] for field, values in fields.items()}
            result.append(common._replace(at=index, area=identity[1], **given))
            first_rows.setdefault(identity[1], index)
    out.as_of = max((label.date for label in result if label.date), default=dt.date.min)
    _add_names(sheet, known, first_rows, found, out)
    return result, dict.fromkeys(known.names, WHOLE_TABLE)


def _add_names(sheet: Sheet, known: Places, first_rows: dict[str, int], found: dict[str, int], out: Reading) -> None:
    records = []
    for code, (label, parent) in known.names.items():
        cells, row = sheet.rows[first_rows[code]], sheet.row_number(first_rows[code])
        level = "district" if parent else None
        if "level" in found and text(cells[found["level"]]):
            level = out.parse(words.level, cells[found["level"]], row)
        if "parent_code" in found and text(cell := cells[found["parent_code"]]):
            parent = out.parse(codes.any_code, cell, row, codes.standard_codes([cell]))
        records.append((code, label or None, level, parent, row))
    out.add("area_names", records)


def _prepare(
    sheet: Sheet, heading_row: int, keys: list[str], columns: list[Label], rows: list[int], out: Reading
) -> tuple[list[Label], dict[str, str]]:
    found = locate(keys, _KEYS)
    if "area_code" not in found and "area_name" not in found:
        cause = "The table has no column for the area"
        out.refuse(sheet.row_number(heading_row), cause, "Add a column area_code, 地域コード or 地域名")
    common = Label(0, DEFAULT_SERIES, "observed")
    if "reference_date" not in found and not all(column.date for column in columns):
        common = common._replace(date=_title_date(sheet, heading_row, out))
    if "sex" not in found and not all(column.sex for column in columns):
        common = common._replace(sex=_title_sex(sheet, heading_row))
        if common.sex is None:
            cause = "The table has no column for the sex"
            out.refuse(sheet.row_number(heading_row), cause, "Add a column sex or 性別, or columns for men and women")
        if common.sex == words.BOTH and len(sheet.book) > 1:
            out.skip("it holds both sexes together")
            return [], {}
    return row_labels(sheet, rows, found, _place_columns(keys, found), common, out)


def _unit(sheet: Sheet, last_row: int, out: Reading) -> int:
    unit = unit_in(sheet.title(last_row + 1))
    if unit != 1:
        out.warn("unit_applied", "the figures are read as thousands of people, as the headings say")
    return unit


def _find_wide(sheet: Sheet) -> int | None:
    headings = age_headings(sheet)
    is_table = headings and locate(headings.keys(), ("area_code", "area_name", "reference_date", "sex"))
    return headings.age_row if headings and is_table else None


def _read_wide(sheet: Sheet, heading_row: int, out: Reading) -> None:
    headings = age_headings(sheet)
    assert headings is not None
    columns = headings.columns(out)
    keys = headings.keys()
    rows, parents = _prepare(sheet, heading_row, keys, columns, body(sheet, headings.last_row), out)
    if not out.is_skipped:
        read_population(sheet, rows, columns, out, parents, _unit(sheet, headings.last_row, out))


def _figure_columns(keys: list[str], found: dict[str, int]) -> list[Label]:
    """The columns of a long table that hold people: one for each sex, one for all, or one for each date."""
    said = [(at, *sex_and_ages(heading)) for at, heading in enumerate(keys)]
    by_sex = [Label(at, sex=sex or words.BOTH) for at, sex, group in said if group == TOTAL]
    if {"male", "female"} <= {column.sex for column in by_sex}:
        return by_sex
    if "population" in found:
        return [Label(found["population"])]
    by_date = []
    for at, heading in enumerate(keys):
        with suppress(CellError):
            by_date.append(Label(at, date=dates.date(heading)))
    return by_date


def _find_long(sheet: Sheet) -> int | None:
    for index, keys in enumerate(sheet.head_keys):
        found = locate(keys, _LONG)
        if ("age" in found or {"age_from", "age_to"} <= set(found)) and _figure_columns(keys, found):
            is_of_deaths = locate(keys, ("deaths", "death_rate", "death_probability"))
            if not is_of_deaths and locate(keys, ("area_code", "area_name", "reference_date")):
                return index
    return None


def _bounded(cells: tuple[Cell, Cell]) -> Ages:
    first, last = cells
    if ages.label(first) in (TOTAL, ages.UNKNOWN) or not (text(first) or text(last)):
        return ages.label(first) or ages.UNKNOWN
    return Ages(ages.age(first), ages.age(last) if text(last) else None)


def _read_long(sheet: Sheet, heading_row: int, out: Reading) -> None:
    keys = sheet.head_keys[heading_row]
    found = locate(keys, _LONG)
    columns = _figure_columns(keys, found)
    note_missing_days(out, [keys[column.at] for column in columns if column.date])
    rows, parents = _prepare(sheet, heading_row, keys, columns, body(sheet, heading_row), out)
    if out.is_skipped:
        return
    indices = [row.at for row in rows]
    if "age" in found:
        cells = [sheet.rows[row.at][found["age"]] for row in rows]
        cells = [
            text(cell) or "total" if row.area == WHOLE_TABLE else cell for row, cell in zip(rows, cells, strict=True)
        ]
        groups = parsed(cells, sheet, indices, ages.group, out)
    else:
        pairs = [(sheet.rows[index][found["age_from"]], sheet.rows[index][found["age_to"]]) for index in indices]
        groups = parsed(pairs, sheet, indices, _bounded, out)
    rows = [row._replace(ages=group) for row, group in zip(rows, groups, strict=True) if group != ages.REPEATED]
    read_population(sheet, rows, columns, out, parents, _unit(sheet, heading_row, out))


LONG = Layout("own table, long", _find_long, _read_long)
WIDE = Layout("own table, wide", _find_wide, _read_wide)
