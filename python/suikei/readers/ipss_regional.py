"""IPSS's regional projections: the results, and the survival and migration assumptions behind them."""

import re

import numpy as np

from suikei.readers import dates, numbers, words
from suikei.readers.age_headings import AgeHeadings, age_headings
from suikei.readers.area_lists import AreaList
from suikei.readers.cells import Cell, CellError, key, shown
from suikei.readers.crosstab import Label, read_population
from suikei.readers.figures import figures, labels
from suikei.readers.headings import body, column_with, row_with
from suikei.readers.ipss_editions import census_day, edition
from suikei.readers.reading import Layout, Reading
from suikei.readers.sheets import Sheet

_KIND = r"市など?の別|市等の別|地域の?(種類|区分|種別)"
_CODE = r"(地域|市区町村)?コード"
_STEP_START = re.compile(r"(出生|[0-9]+(歳?[~-][0-9]+)?歳?(以上|\+)?)(→|->|⇒)(?=[0-9]+(歳|[~+-]))")
_TABLES = {"生残率": "survival_ratios", "移動率": "migration_rates"}


def _key_row(sheet: Sheet) -> int | None:
    row = row_with(sheet, _CODE, _KIND)
    if row is None:
        row = row_with(sheet, _CODE, "都道府県名?", "市区町村名?")
        return row if row is not None and re.search("将来推計|生残率|移動率", sheet.title(row)) else None
    return row


def _first_year(cell: Cell) -> int:
    """The year of 2020年, or the first of 2020年→2025年."""
    found = re.match(r"[0-9]{4}(?![0-9])", key(cell))
    years = [dates.year(found[0])] if found else dates.years_in(cell)
    if not years:
        raise CellError(f"{shown(cell)} is not a year or a period", "Write it like 2020年 or 2020年→2025年")
    return years[0]


def _stubs(sheet: Sheet, key_row: int, headings: AgeHeadings, out: Reading) -> tuple[AreaList, list[Label]]:
    """Each row's area and year. The year's column may have no heading: it is the last before the figures."""
    last_row = max(key_row, headings.last_row)
    code_at = column_with(sheet, last_row, _CODE) or 0
    name_spots = [column_with(sheet, last_row, heading) for heading in ("市区町村名?", "都道府県名?")]
    year_at = column_with(sheet, last_row, "年次?|期間|推計(年次?|期間)|年.*期間") or headings.labels[0].at - 1
    sex_at = column_with(sheet, last_row, "性別?|男女別?")
    if sex_at is None and not all(column.sex for column in headings.labels):
        out.refuse(
            sheet.row_number(key_row), "No heading says which ages are men's", "Use the file as it was published"
        )
    indices = body(sheet, last_row)
    years = labels(sheet, indices, year_at, _first_year, out)
    sexes = [None] * len(indices) if sex_at is None else labels(sheet, indices, sex_at, words.sex_or_both, out)
    out.stop_on_problems()
    if not indices:
        out.refuse(None, "The table has headings but no figures", "Check that the file is complete")
    found = edition(sheet.title(key_row), min(filter(None, years)))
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
    areas, rows = _stubs(sheet, key_row, headings, out)
    read_population(sheet, rows, headings.columns(out), out, areas.parents)
    areas.add_names()


def _step_headings(sheet: Sheet) -> AgeHeadings | None:
    """The headings, with each step such as 0～4歳→5～9歳 read as the ages at its end."""
    ends: list[list[Cell]] = [[_STEP_START.sub("", heading) for heading in keys] for keys in sheet.head_keys]
    return None if ends == sheet.head_keys else age_headings(Sheet(sheet.file, sheet.name, ends))


def _find_assumptions(sheet: Sheet) -> int | None:
    row = _key_row(sheet)
    return row if row is not None and _step_headings(sheet) else None


def _read_assumptions(sheet: Sheet, key_row: int, out: Reading) -> None:
    headings = _step_headings(sheet)
    assert headings is not None
    title = sheet.title(headings.last_row + 1) + key(sheet.name)
    named = re.search("|".join(_TABLES), title)
    if named is None:
        cause = "The title does not say whether these are survival ratios or migration rates"
        out.refuse(sheet.row_number(0), cause, "Add a first line with 生残率 or 純移動率")
    areas, rows = _stubs(sheet, key_row, headings, out)
    columns = [column for column in headings.columns(out) if column.ages and (column.ages.first or 0) >= 0]
    values = figures(sheet, [row.at for row in rows], [column.at for column in columns], out, numbers.rate)
    is_blank = np.isnan(values).all(axis=1)
    for at, _ in np.argwhere(np.isnan(values) & ~is_blank[:, None]):
        out.problem(sheet.row_number(rows[at].at), "An age step has no figure", "Fill it in")
    for area in dict.fromkeys(rows[at].area for at in np.flatnonzero(is_blank)):
        out.warn("rows_without_figures", f"area {area} has no figures, and is skipped", rows[0].series, area)
    records = [
        (row.series, row.area, row.date, sex, column.ages.first, value, sheet.row_number(row.at))
        for row, line in zip(rows, values.tolist(), strict=True)
        for column, value in zip(columns, line, strict=True)
        if column.ages and (sex := column.sex or row.sex) != words.BOTH and not np.isnan(line[0])
    ]
    out.add(_TABLES[named[0]], records)
    areas.add_names()


RESULTS = Layout("IPSS regional results", _find_results, _read_results)
ASSUMPTIONS = Layout("IPSS regional assumptions", _find_assumptions, _read_assumptions)
