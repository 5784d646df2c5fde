"""IPSS's regional projections: the results, and the assumptions behind them."""

import itertools
import re

import numpy as np

from suikei.readers.crosstab import Label, read_population
from suikei.readers.formats.sheets import Sheet
from suikei.readers.japan.area_lists import AreaList
from suikei.readers.japan.ipss_editions import census_day, edition
from suikei.readers.parsing import dates, numbers, words
from suikei.readers.parsing.age_headings import AgeHeadings, age_headings
from suikei.readers.parsing.cells import Cell, CellError, key, shown
from suikei.readers.parsing.figures import figures, labels
from suikei.readers.parsing.headings import body, column_with, is_note, position, row_with
from suikei.readers.reading import Layout, Reading

_KIND = r"市など?の別|市等の別|地域の?(種類|区分|種別)"
_CODE = r"(地域|市区町村)?コード"
_ARROW = "(→|->|=>|⇒|↓)"
_STEP_START = re.compile(
    rf"(出生|[0-9]{{1,3}}(歳?[~-][0-9]{{0,3}})?歳?(以上|\+)?){_ARROW}(?=[0-9]{{1,3}}(歳|以上|[~+-]))"
)
_CHILD_WOMAN_RATIO, _SEX_RATIO = "子(ども|供)女性比.*", "0歳?[~-]4歳性比.*"
_MOTHERS = {"ipss2013": (15, 49), "ipss2018": (15, 49), "ipss2023": (20, 44)}
_TABLES = {"生残率": "survival_ratios", "移動率": "migration_rates"}


def _key_row(sheet: Sheet) -> int | None:
    """The row that heads the areas. IPSS's tables are known by their title, or by kinds of area such as a."""
    if (row := row_with(sheet, _CODE, _KIND)) is not None:
        return row
    if (row := row_with(sheet, _CODE, "都道府県名?", "市区町村名?")) is None:
        return None
    kind_at = (position(sheet.head_keys[row], _CODE) or 0) + 1
    has_kinds = any(keys[kind_at : kind_at + 1] == ["a"] for keys in sheet.head_keys[row:])
    return row if has_kinds or re.search("将来.*推計|生残率|移動率|女性比", sheet.title(row)) else None


def _first_year(cell: Cell) -> int:
    """The year of 2020年, or the first of 2020年→2025年."""
    found = re.match(r"[0-9]{4}(?![0-9])", key(cell))
    years = [dates.year(found[0])] if found else dates.years_in(cell)
    if not years:
        raise CellError(f"{shown(cell)} is not a year or a period", "Write it like 2020年 or 2020年→2025年")
    return years[0]


def _stubs(
    sheet: Sheet, key_row: int, last_row: int, columns: list[Label], out: Reading, years_after_base: int = 0
) -> tuple[AreaList, list[Label]]:
    """Each row's area and year. The year's column may have no heading: it is the last before the figures."""
    last_row = max(key_row, last_row)
    code_at = column_with(sheet, last_row, _CODE) or 0
    name_spots = [column_with(sheet, last_row, heading) for heading in ("市区町村名?", "都道府県名?")]
    year_at = column_with(sheet, last_row, "年次?|期間|推計(年次?|期間)|年.*期間") or columns[0].at - 1
    sex_at = column_with(sheet, last_row, "性別?|男女別?")
    if sex_at is None and not all(column.sex for column in columns):
        out.refuse(
            sheet.row_number(key_row), "No heading says which ages are men's", "Use the file as it was published"
        )
    indices = body(sheet, last_row)
    years = labels(sheet, indices, year_at, _first_year, out)
    sexes = labels(sheet, indices, sex_at, words.sex_or_both, out)
    out.stop_on_problems()
    if not indices:
        out.refuse(None, "The table has headings but no figures", "Check that the file is complete")
    found = edition(sheet.title(key_row), min(filter(None, years)) - years_after_base, out)
    out.as_of = census_day(found.base_year)
    areas = AreaList(out, {sheet.rows[index][code_at] for index in indices})
    rows = []
    for index, year, sex in zip(indices, years, sexes, strict=True):
        row = sheet.rows[index]
        place = next((row[at] for at in name_spots if at is not None and key(row[at])), "")
        if year and (code := areas.area(row[code_at], place, sheet.row_number(index))):
            rows.append(Label(index, found.series, found.basis(year), code, census_day(year), sex))
    return areas, rows


def _find_results(sheet: Sheet) -> int | None:
    row = _key_row(sheet)
    return row if row is not None and age_headings(sheet) else None


def _read_results(sheet: Sheet, key_row: int, out: Reading) -> None:
    headings = age_headings(sheet)
    assert headings is not None
    areas, rows = _stubs(sheet, key_row, headings.last_row, headings.labels, out)
    read_population(sheet, rows, headings.columns(out), out, areas.parents)
    areas.add_names()


def _step_headings(sheet: Sheet) -> AgeHeadings | None:
    """The headings, with each step such as 0～4歳→5～9歳 read as the ages at its end."""
    steps = [list(keys) for keys in sheet.head_keys]
    for upper, lower in itertools.pairwise(steps):
        for at, (start, end) in enumerate(zip(upper, lower, strict=True)):
            if (re.match(_ARROW, end) or re.search(_ARROW + "$", start)) and _STEP_START.match(start + end):
                upper[at], lower[at] = "", start + end
    ends: list[list[Cell]] = [[_STEP_START.sub("", heading) for heading in keys] for keys in steps]
    return None if ends == steps else age_headings(Sheet(sheet.file, sheet.name, ends))


def _find_assumptions(sheet: Sheet) -> int | None:
    row = _key_row(sheet)
    return row if row is not None and _step_headings(sheet) else None


def _table_named(sheet: Sheet, last_row: int, out: Reading) -> str:
    """The table that the first title or heading to name only one of them names."""
    for cell in (*sheet.title(last_row + 1).split("|"), key(sheet.name)):
        named = [table for word, table in _TABLES.items() if word in cell]
        if len(named) == 1 and not is_note(cell):
            return named[0]
    cause = "The title does not say whether these are survival ratios or migration rates"
    out.refuse(sheet.row_number(0), cause, "Add a first line with 生残率 or 純移動率")


def _complete_lines(
    sheet: Sheet, rows: list[Label], columns: list[Label], out: Reading
) -> list[tuple[Label, list[float]]]:
    """Each row with its rates. IPSS publishes none for some small areas, which are skipped."""
    values = figures(sheet, [row.at for row in rows], [column.at for column in columns], out, numbers.rate)
    is_blank, has_gap = np.isnan(values).all(axis=1), np.isnan(values).any(axis=1)
    for at in np.flatnonzero(has_gap & ~is_blank):
        out.problem(sheet.row_number(rows[at].at), "Some of the row's figures are missing", "Fill them in")
    for area in dict.fromkeys(rows[at].area for at in np.flatnonzero(is_blank)):
        out.warn("rows_without_figures", f"area {area} has no figures, and is skipped", rows[0].series, area)
    return list(itertools.compress(zip(rows, values.tolist(), strict=True), ~has_gap))


def _read_assumptions(sheet: Sheet, key_row: int, out: Reading) -> None:
    headings = _step_headings(sheet)
    assert headings is not None
    table = _table_named(sheet, headings.last_row, out)
    columns = [column for column in headings.columns(out) if column.ages and (column.ages.first or 0) >= 0]
    if all(column.ages and column.ages.last is not None for column in columns):
        cause = "No age step leads to an open group"
        out.refuse(sheet.row_number(headings.age_row), cause, "Restore the last one, such as 90歳以上→95歳以上")
    areas, rows = _stubs(sheet, key_row, headings.last_row, headings.labels, out)
    records = [
        (row.series, row.area, row.date, sex, column.ages.first, value, sheet.row_number(row.at))
        for row, line in _complete_lines(sheet, rows, columns, out)
        for column, value in zip(columns, line, strict=True)
        if column.ages and (sex := column.sex or row.sex) != words.BOTH
    ]
    out.add(table, records)
    areas.add_names()


def _find_births(sheet: Sheet) -> int | None:
    return None if row_with(sheet, _CHILD_WOMAN_RATIO, _SEX_RATIO) is None else _key_row(sheet)


def _read_births(sheet: Sheet, key_row: int, out: Reading) -> None:
    """The years are those in which the ratios hold, so the first is five after the base."""
    last_row = row_with(sheet, _CHILD_WOMAN_RATIO, _SEX_RATIO) or 0
    spots = (position(sheet.head_keys[last_row], heading) or 0 for heading in (_CHILD_WOMAN_RATIO, _SEX_RATIO))
    columns = [Label(at, sex=words.BOTH) for at in spots]
    areas, rows = _stubs(sheet, key_row, last_row, columns, out, years_after_base=5)
    records = []
    for row, line in _complete_lines(sheet, rows, columns, out):
        if row.series not in _MOTHERS:
            cause = f"The ages of the mothers in {row.series} are not known"
            out.refuse(None, cause, "Supply the child_woman_ratios table instead")
        records.append((row.series, row.area, row.date, *line, *_MOTHERS[row.series], sheet.row_number(row.at)))
    out.add("child_woman_ratios", records)
    areas.add_names()


RESULTS = Layout("IPSS regional results", _find_results, _read_results)
ASSUMPTIONS = Layout("IPSS regional assumptions", _find_assumptions, _read_assumptions)
BIRTHS = Layout("IPSS regional child-woman ratios", _find_births, _read_births)
