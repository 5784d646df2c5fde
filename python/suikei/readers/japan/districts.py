"""Municipalities' district tables: the national open-data layout, and Takamatsu's variant with English headings."""

import re

from suikei.readers.crosstab import Label, read_population
from suikei.readers.formats.sheets import Sheet
from suikei.readers.generic.own_tables import row_labels
from suikei.readers.japan.area_lists import plain_name
from suikei.readers.parsing.age_headings import age_headings, sex_and_ages
from suikei.readers.parsing.ages import TOTAL, Ages
from suikei.readers.parsing.headings import body, position, row_with
from suikei.readers.parsing.words import BOTH
from suikei.readers.reading import Layout, Reading

_CITY_CODE = "都道府県コード又は市区町村コード|全国地方公共団体コード|市区町村コード|prefcode"
_CITY_NAME = "市区町村名|地方公共団体名|cityname"
_CODE = "地域コード|regioncode"
_NAME = "地域名|regionname"
_DATE = "調査年月日|surveydate"
_NUMBERED = re.compile(r"(man|woman)([0-9]{1,2})")
_STANDARD_GROUPS = 18


def _numbered_columns(keys: list[str]) -> list[Label]:
    """man1 and woman1 are ages 0 to 4, and the highest number is the open group."""
    found = [(at, match[1], int(match[2])) for at, key in enumerate(keys) if (match := _NUMBERED.fullmatch(key))]
    highest = max(_STANDARD_GROUPS, *(number for _, _, number in found))
    columns = [
        Label(at, sex=sex_and_ages(sex)[0], ages=Ages(5 * number - 5, None if number == highest else 5 * number - 1))
        for at, sex, number in found
        if number
    ]
    totals = {"totalpopulation": BOTH, "male": "male", "man": "male", "woman": "female", "female": "female"}
    return columns + [Label(at, sex=totals[key], ages=TOTAL) for at, key in enumerate(keys) if key in totals]


def _read(sheet: Sheet, heading_row: int, columns: list[Label], out: Reading, month_first: bool) -> None:
    keys = sheet.head_keys[heading_row]
    city_name_at, name_at = position(keys, _CITY_NAME), position(keys, _NAME)
    rows, parents = row_labels(
        sheet,
        body(sheet, heading_row),
        {"reference_date": position(keys, _DATE) or 0},
        [position(keys, _CITY_CODE), position(keys, _CODE), name_at, city_name_at],
        Label(0, "districts", "observed"),
        out,
        "month_first" if month_first else None,
    )
    first_rows: dict[tuple[object, ...], int] = {}
    for row in (row for row in rows if row.date):
        first = first_rows.setdefault(row[1:], row.at)
        if sheet.rows[first] != sheet.rows[row.at]:
            cause = f"The district {row.area} is also in row {sheet.row_number(first)}, so two would be merged"
            out.problem(sheet.row_number(row.at), cause, "Give each district its own name or code")
    if city_name_at is not None:
        cities = {str(row.series)[-5:]: row.at for row in reversed(rows) if row.area in parents}
        for city, index in cities.items():
            place = out.parse(plain_name, sheet.rows[index][city_name_at], sheet.row_number(index)) or ""
            place = re.sub("^(東京都|北海道|京都府|大阪府|..?.県)(?=..)", "", place)
            out.add("area_names", [(city, place or None, None, None, sheet.row_number(index))])
    read_population(sheet, rows, columns, out, parents)


def _find_open_data(sheet: Sheet) -> int | None:
    row = row_with(sheet, _CITY_CODE, _NAME, _DATE)
    headings = None if row is None else age_headings(sheet)
    return row if headings and headings.last_row == row and all(label.sex for label in headings.labels) else None


def _read_open_data(sheet: Sheet, heading_row: int, out: Reading) -> None:
    headings = age_headings(sheet)
    assert headings is not None
    _read(sheet, heading_row, headings.columns(out), out, month_first=False)


def _read_numbered(sheet: Sheet, heading_row: int, out: Reading) -> None:
    _read(sheet, heading_row, _numbered_columns(sheet.head_keys[heading_row]), out, month_first=True)


OPEN_DATA = Layout("districts, national open-data layout", _find_open_data, _read_open_data)
TAKAMATSU = Layout(
    "districts, Takamatsu's layout", lambda sheet: row_with(sheet, _CITY_CODE, _NAME, _DATE, "man1"), _read_numbered
)
