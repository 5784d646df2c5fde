"""The Ministry of Internal Affairs' resident register: people by age, and the year's flows."""

import datetime as dt
import itertools
import math
import re
from operator import itemgetter

from suikei.inputs.tables import HOUSEHOLDS
from suikei.readers.crosstab import Label, read_population
from suikei.readers.formats.sheets import Sheet
from suikei.readers.japan.area_lists import AreaList, is_empty
from suikei.readers.parsing import dates, words
from suikei.readers.parsing.age_headings import age_headings
from suikei.readers.parsing.cells import key, text
from suikei.readers.parsing.figures import figures, labels
from suikei.readers.parsing.headings import body, column_with, filled_right, position, row_with
from suikei.readers.reading import Layout, Reading
from suikei.readers.totals import TotalChecks

_CODE = "(団体|市区町村|都道府県)コード"
_PREFECTURE = "都道府県名?"
_DEATHS = r"死亡者?数?(\(.*\))?"
_BIRTHS = r"出生者?数?(\(.*\))?"
_FOREIGNERS_COUNTED_FROM = dt.date(2012, 7, 9)


def _find(sheet: Sheet) -> int | None:
    row = row_with(sheet, _CODE, _PREFECTURE)
    return row if row is not None and "住民基本台帳" in sheet.title(row) else None


def _edition(sheet: Sheet, heading_row: int, out: Reading) -> tuple[str, dt.date]:
    """The series and the date, from the title. Its notes mention foreigners whoever is counted."""
    title = [re.split("※|注[0-9:)]", cell)[0] for cell in sheet.title(heading_row).split("|")]
    title.sort(key=lambda cell: "住民基本台帳" not in cell)
    date = next(filter(None, (out.require(dates.date_in, cell, 1) for cell in title)), None)
    if date is None:
        out.refuse(1, "The register's title gives no date", "Restore the title, such as 令和4年1月1日住民基本台帳…")
    out.as_of = date
    counted = re.search("総計|日本人|外国人", "".join(title) + key(sheet.name))
    if counted and counted[0] == "外国人":
        return "register_foreign", date
    if date < _FOREIGNERS_COUNTED_FROM or (counted and counted[0] == "日本人"):
        return "register_japanese", date
    return "register", date


def _area_rows(
    sheet: Sheet, heading_row: int, rows: list[int], counts: list[int], out: Reading
) -> tuple[AreaList, list[int], list[str]]:
    """The areas, the rows that stand for one, and each such row's code."""
    keys = sheet.head_keys[heading_row]
    code_at, prefecture_at = position(keys, _CODE) or 0, position(keys, _PREFECTURE) or 0
    name_at = position(keys, "市区?町村名?")
    cells = sheet.rows
    place_of = itemgetter(code_at, prefecture_at, prefecture_at if name_at is None else name_at)
    places = list(map(place_of, map(cells.__getitem__, rows)))
    areas = AreaList(out, set(map(itemgetter(0), places)))
    codes: list[str | None] = []
    for (code_cell, prefecture, name), run in itertools.groupby(places):  # an area's three rows follow one another
        index = rows[len(codes)]
        if not (code_cell or prefecture or name):  # under merged cells
            code = codes[-1] if codes else None
        elif code_cell in ("", "-") and is_empty(cells[index], counts):
            code = None
        else:
            code = areas.area(code_cell, name if text(name).strip("-*") else prefecture, sheet.row_number(index))
        codes += [None if code and areas.is_unpeopled(code, cells[index], counts) else code] * len(list(run))
    return areas, list(itertools.compress(rows, codes)), list(filter(None, codes))


def _find_ages(sheet: Sheet) -> int | None:
    row = _find(sheet)
    return row if row is not None and age_headings(sheet) else None


def _read_ages(sheet: Sheet, heading_row: int, out: Reading) -> None:
    series, date = _edition(sheet, heading_row, out)
    headings = age_headings(sheet)
    assert headings is not None
    columns = headings.columns(out)
    last = max(heading_row, headings.last_row)
    sex_at = column_with(sheet, last, "性別|男女別?")
    if sex_at is None and not all(column.sex for column in columns):
        out.refuse(heading_row + 1, "The register has no column 性別", "Use the file as it was published")
    areas, indices, codes = _area_rows(sheet, heading_row, body(sheet, last), [column.at for column in columns], out)
    sexes = labels(sheet, indices, sex_at, words.sex_or_both, out)
    rows = [Label(at, series, "observed", code, date, sex) for at, code, sex in zip(indices, codes, sexes, strict=True)]
    read_population(sheet, rows, columns, out, areas.parents)
    areas.add_names()


def _find_flows(sheet: Sheet) -> int | None:
    row = _find(sheet)
    return row if row is not None and row_with(sheet, _DEATHS) is not None else None


def _households_column(sheet: Sheet, last_row: int) -> int | None:
    """The Japanese edition divides its households into Japanese and mixed ones. Their total is taken."""
    head = sheet.head_keys[: last_row + 2]
    spanned = [at for keys in head for at, heading in enumerate(filled_right(keys)) if heading.startswith("世帯数")]
    totals = [at for at in spanned if any(re.fullmatch(r"(世帯数)?\(?[合総]?計\)?", keys[at]) for keys in head)]
    return next(iter(totals or spanned), None)


def _counts(sheet: Sheet, rows: list[int], codes: list[str], at: int, what: str, out: Reading) -> dict[int, float]:
    """A column's figures by their position among the rows, without the hidden ones."""
    values = figures(sheet, rows, [at], out)[:, 0].tolist()
    if hidden := [code for code, value in zip(codes, values, strict=True) if math.isnan(value)]:
        out.warn("rows_without_figures", f"{len(hidden):,} areas, {hidden[0]} the first, give no {what}")
    return {nth: value for nth, value in enumerate(values) if not math.isnan(value)}


def _read_flows(sheet: Sheet, heading_row: int, out: Reading) -> None:
    """An edition dated 31 March covers the fiscal year that ends then, and one dated 1 January the year before."""
    series, date = _edition(sheet, heading_row, out)
    if (date.month, date.day) not in ((3, 31), (1, 1)):
        out.refuse(1, f"The period of an edition dated {date} is not known", "Supply the deaths table instead")
    out.rank = int(series != "register")
    end = date + dt.timedelta(days=date.month == 3)
    start = end.replace(year=end.year - 1)
    last_row = max(heading_row, row_with(sheet, _DEATHS) or 0)
    deaths_at = column_with(sheet, last_row, _DEATHS) or 0
    columns = {HOUSEHOLDS: _households_column(sheet, last_row)}
    if series != "register_foreign":
        columns |= {"deaths": deaths_at, "births": column_with(sheet, last_row, _BIRTHS)}
    elif columns[HOUSEHOLDS] is None:
        out.skip("it gives the deaths of foreigners alone. Add the edition that counts everyone")
        return
    else:
        out.warn("column_skipped", "the births and deaths are of foreigners alone, so only the households are read")
    areas, rows, codes = _area_rows(sheet, heading_row, body(sheet, last_row), [deaths_at], out)
    if not rows:
        out.refuse(None, "The table has headings but no figures", "Check that the file is complete")
    checks = TotalChecks(out)
    for what, at in columns.items():
        if at is not None:
            counts = _counts(sheet, rows, codes, at, what, out)
            found = [(codes[nth], value, sheet.row_number(rows[nth])) for nth, value in counts.items()]
            checks.check_parents({(what, code): (value, row) for code, value, row in found}, areas.parents)
            if what == HOUSEHOLDS:
                out.add("demand_counts", [(what, series, code, date, value, row) for code, value, row in found])
            else:
                out.add(what, [(code, start, end, value, row) for code, value, row in found])
    checks.report()
    areas.add_names()


BY_AGE = Layout("resident register by age", _find_ages, _read_ages)
FLOWS = Layout("resident register flows", _find_flows, _read_flows)
