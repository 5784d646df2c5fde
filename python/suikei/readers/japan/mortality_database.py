"""The mortality database's text files: death rates, life tables, or the deaths and exposures behind them."""

import math
import re
from collections.abc import Iterator

from suikei.readers.formats.sheets import Excerpt, Row, Sheet
from suikei.readers.parsing import ages, codes, dates, numbers
from suikei.readers.parsing.cells import Cell, text
from suikei.readers.parsing.figures import figures, labels
from suikei.readers.parsing.prefectures import prefecture_in
from suikei.readers.reading import Layout, Reading
from suikei.readers.totals import TotalChecks

# Deaths and exposures become rates once both have been read. Until then they are held in the mortality table's shape.
DEATHS, EXPOSURES = "mortality database, deaths", "mortality database, exposures"

_RATES = "mortality database, death rates"
_KINDS = {"deathrates": _RATES, "lifetable": _RATES, "exposure": EXPOSURES, "deaths": DEATHS}
_RANK_OF_RATES = 2
_ROUNDING = 0.01


def _words(row: Row) -> list[str]:
    return " ".join(map(text, row)).lower().split()


def _kind(sheet: Sheet, heading_row: int) -> str | None:
    title = sheet.title(heading_row)
    return None if "cohort" in title else next((kind for word, kind in _KINDS.items() if word in title), None)


def _find(sheet: Sheet) -> int | None:
    for index, row in enumerate(sheet.head):
        words = set(_words(row))
        if {"year", "age"} <= words and ({"female", "male"} <= words or "mx" in words) and _kind(sheet, index):
            return index
    return None


def _area(title: str, out: Reading) -> str:
    area = prefecture_in(title) or (codes.NATION if re.search("japan|全国", title, re.IGNORECASE) else None)
    if area is None:
        out.refuse(1, "The first line names neither Japan nor a prefecture", "Begin it with the name, such as Nagano")
    return area


def _first_age(cell: Cell) -> int:
    first = ages.group(cell).first
    return first if first is not None and first >= 0 else ages.age(cell)


def _split(sheet: Sheet, heading_row: int, width: int, out: Reading) -> Excerpt:
    """The rows as cells, whether the file has them in columns of spaces or was saved as a table."""
    rows: list[Row] = []
    origins = []
    for index, row in enumerate(sheet.rows[heading_row + 1 :], heading_row + 1):
        filled = [cell for cell in row if text(cell)]
        cells: Row = filled if len(filled) == width else list(_words(row))
        if len(cells) == width and text(cells[0])[:1].isdigit():
            rows.append(cells)
            origins.append(index)
        elif cells and re.fullmatch("[0-9]{4}", text(cells[0])):
            cause = f"The row has {len(cells)} cells where the headings have {width}"
            out.problem(sheet.row_number(index), cause, "Check that the file is complete")
    return Excerpt(sheet, rows, origins)


def _sex_columns(headings: list[str], title: str, out: Reading) -> dict[str, int]:
    if "mx" not in headings:
        return {sex: headings.index(sex) for sex in ("female", "male")}
    named = re.search(r"\b(female|male)s\b", title, re.IGNORECASE)
    if named is None:
        out.skip("it is the life table of both sexes together")
    return {named[1].lower(): headings.index("mx")} if named else {}


def _until_missing(keys: list[tuple[int | None, int | None]], values: list[float]) -> Iterator[int]:
    """The rows of each year up to its first missing figure: above it, too few people were alive."""
    ended = set()
    for index, ((year, _), value) in enumerate(zip(keys, values, strict=True)):
        if math.isnan(value):
            ended.add(year)
        elif year not in ended:
            yield index


def _read(sheet: Sheet, heading_row: int, out: Reading) -> None:
    out.layout, out.rank = _kind(sheet, heading_row) or _RATES, _RANK_OF_RATES
    headings = _words(sheet.head[heading_row])
    title = " ".join(text(cell) for row in sheet.head[:heading_row] for cell in row)
    area = _area(title, out)
    table = _split(sheet, heading_row, len(headings), out)
    everyone = range(len(table.rows))
    years = labels(table, everyone, headings.index("year"), dates.year, out)
    keys = list(zip(years, labels(table, everyone, headings.index("age"), _first_age, out), strict=True))
    if not keys:
        out.refuse(None, "The table has headings but no figures", "Check that the file is complete")
    columns = _sex_columns(headings, title, out)
    if out.is_skipped:
        return
    values = figures(table, everyone, list(columns.values()), out, numbers.rate)
    if out.layout != _RATES and "total" in headings:
        totals = figures(table, everyone, [headings.index("total")], out, numbers.rate)[:, 0]
        checks = TotalChecks(out, _ROUNDING)
        for (index,) in zip(*(abs(values.sum(axis=1) - totals) > checks.slack(2)).nonzero(), strict=True):
            checks.mismatch(table.row_number(index), area, "sexes", values[index].sum(), totals[index])
        checks.report()
    records = [
        ("observed", area, keys[index][0], sex, keys[index][1], column[index], None, table.row_number(index))
        for sex, column in zip(columns, values.T.tolist(), strict=True)
        for index in _until_missing(keys, column)
    ]
    if dropped := values.size - len(records):
        out.note("ages_dropped", f"{dropped:,} figures at or above a year's first missing one are left out")
    out.add("mortality", records)


LAYOUT = Layout("mortality database", _find, _read)
