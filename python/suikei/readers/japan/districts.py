"""Municipalities' district tables: the national open-data layout, and Takamatsu's variant with English headings.

The reader of towns' tables reads both. All that is special here is what their headings mean.
"""

import re

from suikei.readers.formats.sheets import Excerpt, Sheet
from suikei.readers.generic.blocks import Block
from suikei.readers.generic.finding.search import find_blocks
from suikei.readers.generic.own_tables import read_alone
from suikei.readers.parsing.age_headings import age_headings
from suikei.readers.parsing.headings import row_with
from suikei.readers.reading import Layout

_HEADINGS = {
    "市区町村コード": "都道府県コード又は市区町村コード|全国地方公共団体コード|市区町村コード|prefcode",
    "地域名": "地域名|regionname",
    "調査年月日": "調査年月日|surveydate",
}
_NUMBERED = re.compile(r"(man|woman)([0-9]{1,2})")
_STANDARD_GROUPS = 18


def _find_open_data(sheet: Sheet) -> int | None:
    row = row_with(sheet, *_HEADINGS.values())
    return row if row is not None and age_headings(sheet) else None


def _find_numbered(sheet: Sheet) -> int | None:
    return row_with(sheet, *_HEADINGS.values(), "man1")


def _spelled_out(keys: list[str]) -> list[str]:
    """man1 and woman1 are ages 0 to 4, and the highest number is the open group."""
    highest = max(_STANDARD_GROUPS, *(int(match[2]) for key in keys if (match := _NUMBERED.fullmatch(key))))
    headings = []
    for key in keys:
        if (match := _NUMBERED.fullmatch(key)) and (number := int(match[2])):
            key = f"{match[1]}_{5 * number - 5}" + ("+" if number == highest else f"-{5 * number - 1}")
        headings.append(next((name for name, pattern in _HEADINGS.items() if re.fullmatch(pattern, key)), key))
    return headings


def find_numbered_blocks(sheet: Sheet, heading_row: int) -> list[Block]:
    """Its dates put the month first."""
    headings = sheet.rows[heading_row]
    spelled = _spelled_out(sheet.head_keys[heading_row])
    spelled += [""] * (len(headings) - len(spelled))
    rows = [spelled if row == headings else row for row in sheet.rows]
    return find_blocks(Excerpt(sheet, rows, list(range(len(rows)))), "month_first")


OPEN_DATA = Layout(
    "districts, national open-data layout", _find_open_data, lambda sheet, _, out: read_alone(find_blocks(sheet), out)
)
TAKAMATSU = Layout(
    "districts, Takamatsu's layout",
    _find_numbered,
    lambda sheet, heading_row, out: read_alone(find_numbered_blocks(sheet, heading_row), out),
)
