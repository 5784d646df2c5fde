"""Census tables as e-Stat gives them in CSV: a column for each dimension, with the ages down or across."""

import datetime as dt
import re
from collections.abc import Callable
from functools import partial
from typing import TypeVar

from suikei.readers.crosstab import Label, read_population
from suikei.readers.formats.sheets import Sheet
from suikei.readers.japan.area_lists import AreaList
from suikei.readers.parsing import ages, dates, words
from suikei.readers.parsing.age_headings import ITEM_NUMBER, age_headings, sex_and_ages
from suikei.readers.parsing.ages import TOTAL, Ages
from suikei.readers.parsing.cells import Cell, CellError, key, shown
from suikei.readers.parsing.figures import labels
from suikei.readers.parsing.headings import body, position, row_with
from suikei.readers.reading import Layout, Reading

_T = TypeVar("_T")

_CODE = r".*(コード|code)"
_NAMED = r"(?!.*(?:コード|code)$)(?!/)"
_AREA_WORDS = r"(?!.*(?:識別|補助|集中|階層)).*(地域|市区?町村|都道府県|全国|area)"
_AREA_CODE = _AREA_WORDS + _CODE
_AREA_NAME = _NAMED + _AREA_WORDS + ".*"
_TIME = _NAMED + r"(時間軸|西暦|調査年(?!月)).*"
_SEX = _NAMED + r"(?!.*(?:年齢|人口\()).*(男女|性別).*"
_AGE = _NAMED + r".*年齢.*"
_NO_DIMENSION = rf"{_CODE}|/.*|unit|単位|annotation|注.*|元号|和暦.*|.*階層.*|都道府県名?|"
_WHOLE = re.compile(r".*総数.*|全域|全体|人口(\(.*\)|【.*】|[,、・].*)?|総人口|合計|計")
_SURVEY_OF_1945 = dt.date(1945, 11, 1)


def census_date(cell: Cell) -> dt.date:
    """The day of a year's census. The survey of 1945 was a month later than the others."""
    year = dates.year(re.sub(r"(?<=年)(_.*|[0-9]+月.*)|(?<=^[0-9]{4})000000$", "", key(cell)))
    if year % 5 and year != 1947:
        raise CellError(f"{shown(cell)} is not a census year", "Bring other statistics as a table of your own")
    return _SURVEY_OF_1945 if year == _SURVEY_OF_1945.year else dt.date(year, *dates.CENSUS_DAY)


def _unnumbered(parser: Callable[[Cell], _T], cell: Cell) -> _T:
    return parser(ITEM_NUMBER.sub("", key(cell)) if isinstance(cell, str) else cell)


def _by_completed_years(group: Ages | None, date: dt.date | None) -> Ages | None:
    """The survey of 1945 counted a newborn as aged one. The Statistics Bureau sets its 1 to 5 beside 0 to 4."""
    if date == _SURVEY_OF_1945 and group and group.first and group.first % 5 == 1:
        return Ages(group.first - 1, group.last and group.last - 1)
    return group


def _find(sheet: Sheet) -> int | None:
    row = row_with(sheet, "時間軸.*", _AREA_NAME)
    if row is None:
        row = row_with(sheet, _TIME, "元号", "都道府県コード")
    if row is None or ("統計名" in sheet.title(row) and "国勢調査" not in sheet.title(row)):
        return None
    return row if position(sheet.head_keys[row], _AGE) is not None or age_headings(sheet) else None


def _figure_columns(sheet: Sheet, heading_row: int, out: Reading) -> list[Label]:
    keys = sheet.head_keys[heading_row]
    if (headings := age_headings(sheet)) and headings.last_row == heading_row:
        return headings.columns(out)
    if (value_at := position(keys, "value|値")) is not None:
        return [Label(value_at)]
    said = [(at, *sex_and_ages(ITEM_NUMBER.sub("", heading))) for at, heading in enumerate(keys)]
    return [Label(at, sex=sex or words.BOTH) for at, sex, group in said if group == TOTAL]


def _whole_population(sheet: Sheet, heading_row: int, rows: list[int], others: list[int], out: Reading) -> list[int]:
    """The rows that count everyone, whatever else the table is divided by."""
    for at in others:
        values = {cell: key(cell) for cell in {sheet.rows[index][at] for index in rows}}
        whole = {cell for cell, value in values.items() if _WHOLE.fullmatch(ITEM_NUMBER.sub("", value))}
        if not whole and any(values.values()):
            cause = f"The column {shown(sheet.head[heading_row][at])} has no total, so the rows may not count everyone"
            out.refuse(sheet.row_number(heading_row), cause, "Download the table again with 総数 chosen there")
        rows = [index for index in rows if sheet.rows[index][at] in whole or not whole]
    return rows


def _read(sheet: Sheet, heading_row: int, out: Reading) -> None:
    keys, row_number = sheet.head_keys[heading_row], sheet.row_number(heading_row)
    columns = _figure_columns(sheet, heading_row, out)
    spots = [column.at for column in columns]
    # The dimensions stand on one side of the figures. Means and shares may follow on the other.
    last = min(spots, default=0) if (position(keys, _AREA_CODE) or 0) < min(spots, default=0) else len(keys)
    stub = ["" if at in spots or heading.startswith("(再掲") else heading for at, heading in enumerate(keys[:last])]
    code_at, time_at, sex_at, age_at = (position(stub, pattern) for pattern in (_AREA_CODE, _TIME, _SEX, _AGE))
    if code_at is None or time_at is None:
        out.refuse(row_number, "The table has no area codes", "Download it again with コード shown (コードの有無)")
    if (
        not columns
        or (sex_at is None) != all(column.sex for column in columns)
        or (age_at is None) != bool(columns[0].ages)
    ):
        out.refuse(row_number, "The table is not by both sex and age", "Download a table by 男女 and 年齢")
    name_spots = [at for at, heading in enumerate(stub) if re.fullmatch(_AREA_NAME, heading)]
    name_at = min(name_spots, key=lambda at: (at < code_at, abs(at - code_at)), default=None)
    used = (name_at, time_at, sex_at, age_at)
    others = [at for at, heading in enumerate(stub) if at not in used and not re.fullmatch(_NO_DIMENSION, heading)]
    indices = _whole_population(sheet, heading_row, body(sheet, heading_row), others, out)

    def column(at: int | None, parser: Callable[[Cell], _T]) -> list[_T | None]:
        return labels(sheet, indices, at, partial(_unnumbered, parser), out)

    series = "census_imputed" if "不詳補完" in sheet.title(heading_row) else "census"
    areas = AreaList(out, {sheet.rows[index][code_at] for index in indices})
    rows = []
    dimensions = column(time_at, census_date), column(sex_at, words.sex_or_both), column(age_at, _age_or_measure)
    for index, date, sex, group in zip(indices, *dimensions, strict=True):
        row = sheet.rows[index]
        code = areas.area(row[code_at], "" if name_at is None else row[name_at], sheet.row_number(index))
        if code and group != ages.REPEATED and not areas.is_unpeopled(code, row, spots):
            rows.append(Label(index, series, "observed", code, date, sex, _by_completed_years(group, date)))
    out.as_of = max(filter(None, dimensions[0]), default=dt.date.min)
    read_population(sheet, rows, columns, out, areas.parents)
    areas.add_names()


def _age_or_measure(cell: Cell) -> Ages:
    """An age group. The mean and median ages, which e-Stat lists among them, are left out like repeated groups."""
    if re.search("平均|中位|割合|指数", key(cell)):
        return ages.REPEATED
    return TOTAL if key(cell).startswith("総数") else ages.group(cell)


LAYOUT = Layout("census, e-Stat download", _find, _read)
