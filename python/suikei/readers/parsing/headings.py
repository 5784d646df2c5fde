"""Finding columns by their headings."""

import itertools
import re
from collections.abc import Sequence
from functools import cache, lru_cache

from suikei.errors import InputError, Problem
from suikei.readers.formats.sheets import Row, Sheet, TextSheet
from suikei.readers.parsing.cells import Cell, filled_down, key, text

LONG_ROW = (
    "The row has more cells than there are headings",
    "Put quotation marks around figures that hold a comma, or give the column a heading",
)
_NOTE = re.compile(
    r"[(\[]?(注(?:[意記釈]|(?![一-鿿]))|※|\*|#|備考|出典|出所|資料|単位|[0-9]\)|notes?\b|sources?\b)", re.IGNORECASE
)
UNITS = frozenset(("人", "世帯", "%", "歳", "年", "persons", "people", "years"))
_UNIT = re.compile(r"\((千?人|各?歳|5歳階級|persons?|people|years?|漢字)\)|[_\-.・･]")

# Other headings that people give to the columns of the input tables, most specific first.
SYNONYMS = {
    "series": "系列 系列名",
    "basis": "実績推計",
    "area_code": "地域コード 地区コード 町丁コード 町丁目コード 町丁字コード 町字コード 町コード 行政区コード "
    "小学校区コード 地区番号 標準地域コード 団体コード 市区町村コード 市町村コード 全国地方公共団体コード "
    "自治体コード コード districtcode regioncode municipalitycode citycode code areaid districtid",
    "area_name": "地域名 地区名 町丁名 町丁目名 町丁字名 町字名 町丁目 町丁字 町名 大字名 字名 大字 地区 地域 "
    "行政区名 行政区 小学校区名 小学校区 校区 名称 districtname regionname district area region town name "
    "市区町村名 市町村名 自治体名 団体名 市区町村 市町村 municipality city 都道府県名 都道府県 prefecture",
    "level": "階層",
    "parent_code": "親コード 上位コード parent",
    "latitude": "緯度 lat",
    "longitude": "経度 lon lng",
    "old_code": "旧コード",
    "new_code": "新コード",
    "effective_date": "施行日 施行年月日",
    "reference_date": "基準日 基準年月日 調査年月日 調査日 集計日 年月日 日付 時点 年月 date surveydate asof "
    "年 年次 調査年 西暦 year",
    "month": "月",
    "day": "日",
    "period_start": "期首 開始日",
    "period_end": "期末",
    "year": "年 年次 西暦",
    "sex": "性別 男女 男女別 性 gender",
    "age": "年齢 年齢階級 年齢区分 年齢層 年齢5歳階級 5歳階級 年齢各歳 agegroup ageband ageclass ages",
    "age_from": "年齢下限 開始年齢",
    "age_to": "年齢上限 終了年齢",
    "population": "人口 人数 人口数 人口総数 pop persons people residents count value",
    "deaths": "死亡数 死亡者数",
    "survival_ratio": "生残率",
    "net_migration_rate": "純移動率",
    "scenario": "シナリオ",
}


def heading_key(cell: Cell) -> str:
    """A heading without its case, separators or unit."""
    return _heading_key(cell if isinstance(cell, str) else text(cell))


@lru_cache(maxsize=1 << 12)
def _heading_key(heading: str) -> str:
    return _UNIT.sub("", key(heading))


@cache
def _spellings(column: str) -> tuple[str, ...]:
    return heading_key(column), *SYNONYMS.get(column, "").split()


def locate(headings: Row, columns: Sequence[str]) -> dict[str, int]:
    """Where each of the input tables' `columns` stands among the headings, under its own name or a synonym."""
    keys = {_heading_key(cell): at for at, cell in reversed(list(enumerate(headings))) if isinstance(cell, str)}
    found = {}
    for column in columns:
        index = next((keys[spelling] for spelling in _spellings(column) if spelling in keys), None)
        if index is not None:
            found[column] = index
    return found


def position(keys: Sequence[str], pattern: str) -> int | None:
    """The first column whose heading matches the pattern in full."""
    return next(itertools.compress(itertools.count(), map(re.compile(pattern).fullmatch, keys)), None)


def row_with(sheet: Sheet, *patterns: str) -> int | None:
    """The first row near the top that has a heading for every pattern."""
    for index, keys in enumerate(sheet.head_keys):
        if all(position(keys, pattern) is not None for pattern in patterns):
            return index
    return None


def filled_right(keys: Sequence[str]) -> list[str]:
    """A heading row with each heading repeated over the empty cells that it spans."""
    return filled_down(keys)


def is_note(cell: Cell) -> bool:
    """Whether a row that starts with this cell is a footnote or a comment."""
    return _NOTE.match(text(cell)) is not None


def is_units(row: Sequence[Cell]) -> bool:
    """Whether a row holds nothing but units, or dashes in their place."""
    return all(key(cell).strip("()[]-") in UNITS or key(cell) in ("", "-") for cell in row)


def column_with(sheet: Sheet, last_row: int, pattern: str) -> int | None:
    """The first column with a heading that matches, in the last heading row or else in those above it."""
    found = (position(keys, pattern) for keys in sheet.head_keys[last_row::-1])
    return next((at for at in found if at is not None), None)


def body(sheet: Sheet, last_row: int) -> list[int]:
    """The rows below the headings that hold data: not the empty ones, notes, units, or the headings over again."""
    headings = sheet.rows[max(last_row - 2, 0) : last_row + 1]
    width = max((at + 1 for row in sheet.rows[: last_row + 1] for at, cell in enumerate(row) if text(cell)), default=0)
    found = []
    for index, row in enumerate(sheet.rows[last_row + 1 :], last_row + 1):
        if type(row[-1]) is not float:  # a row that ends in a number needs no closer look
            cells = list(itertools.islice(filter(text, row), 4))
            is_short = len(cells) < 2 or (len(cells) < 4 and is_note(cells[0]))
            if is_short or row in headings or is_units(row):
                continue
            if isinstance(sheet, TextSheet) and any(map(text, row[width:])):
                raise InputError(Problem(*LONG_ROW, sheet.file, row=sheet.row_number(index)))
        found.append(index)
    return found
