"""IPSS's national projection: its tables by sex and age, and the data of its population pyramids."""

import re
from collections.abc import Iterator

from suikei.readers.crosstab import Label, read_population, unit_in
from suikei.readers.formats.sheets import Excerpt, Row, Sheet
from suikei.readers.japan.ipss_editions import census_day, edition
from suikei.readers.parsing import ages, codes, dates, words
from suikei.readers.parsing.cells import key
from suikei.readers.parsing.figures import labels
from suikei.readers.parsing.headings import body, is_note, position, row_with
from suikei.readers.reading import Layout, Reading

_AGE = "年齢(階級)?"
_SECTION = re.compile(r"(?:\(([0-9]+)\))?((?:平成|令和)[0-9元]+\([0-9]{4}\)年|[0-9]{4}年.{0,9})")


def _find_table(sheet: Sheet) -> int | None:
    row = row_with(sheet, _AGE)
    is_projection = row is not None and re.search("出生[中高低]位.*推計|将来推計人口", sheet.title(row))
    return row if is_projection and row_with(sheet, "男", "女") is not None and any(_sections(sheet)) else None


def _section_year(row: Row) -> int | None:
    found = _SECTION.fullmatch(key(next(filter(key, row), "")))
    return next(iter(dates.years_in(found[2])), None) if found else None


def _sections(sheet: Sheet) -> Iterator[int]:
    return filter(None, map(_section_year, sheet.rows))


def _read_table(sheet: Sheet, heading_row: int, out: Reading) -> None:
    """Each year heads its own rows. Single ages stand in two halves, side by side."""
    sexes = sheet.head_keys[row_with(sheet, "男", "女") or 0]
    halves = []
    for age_at, heading in enumerate(sheet.head_keys[heading_row]):
        spots = [position(sexes[age_at:], word) for word in ("総数|男女計|計", "男", "女")]
        if re.fullmatch(_AGE, heading) and None not in spots:
            halves.append([age_at, *(age_at + (spot or 0) for spot in spots)])
    title = sheet.title(heading_row + 2)
    found = edition(title, min(year for other in sheet.book for year in _sections(other)), out)
    cells, origins, years = [], [], []
    year = None
    for index, row in enumerate(sheet.rows):
        year = _section_year(row) or year
        for half in halves if year and index > heading_row else ():
            picked = [row[at] for at in half]
            if key(picked[0]) and key(picked[2]) not in ("", "男") and not is_note(picked[0]):
                cells.append(picked)
                origins.append(index)
                years.append(year or 0)
    table = Excerpt(sheet, cells, origins)
    groups = labels(table, range(len(cells)), 0, ages.group, out)
    rows = [
        Label(index, found.series, found.basis(year), codes.NATION, census_day(year), None, group)
        for index, (year, group) in enumerate(zip(years, groups, strict=True))
        if group != ages.REPEATED
    ]
    columns = [Label(at, sex=sex) for at, sex in enumerate((words.BOTH, "male", "female"), 1)]
    read_population(table, rows, columns, out, {}, unit_in(title))


def _find_pyramid(sheet: Sheet) -> int | None:
    row = row_with(sheet, "[男女]性?", "[0-9]{4}年?")
    return row if row is not None and "将来推計人口" in sheet.title(row) else None


def _read_pyramid(sheet: Sheet, heading_row: int, out: Reading) -> None:
    keys, title = sheet.head_keys[heading_row], sheet.title(heading_row)
    age_at = position(keys, "[男女]性?") or 0
    years = {
        at: out.require(dates.year, heading, sheet.row_number(heading_row))
        for at, heading in enumerate(keys)
        if re.fullmatch("[0-9]{4}年?", heading)
    }
    found = edition(title, min(years.values()), out)
    sex = words.sex_label(keys[age_at])
    columns = [
        Label(at, found.series, found.basis(year), codes.NATION, census_day(year), sex) for at, year in years.items()
    ]
    indices = body(sheet, heading_row)
    groups = labels(sheet, indices, age_at, ages.group, out)
    rows = [Label(index, ages=group) for index, group in zip(indices, groups, strict=True) if group != ages.REPEATED]
    read_population(sheet, rows, columns, out, {}, unit_in(title))


TABLE = Layout("IPSS national table", _find_table, _read_table)
PYRAMID = Layout("IPSS national pyramid data", _find_pyramid, _read_pyramid)
