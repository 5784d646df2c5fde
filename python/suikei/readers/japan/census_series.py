"""The census's time-series workbook: areas and ages down the rows, and a block of columns for each census."""

import re
from collections.abc import Iterator

import numpy as np

from suikei.readers.crosstab import Label, blocks
from suikei.readers.formats.sheets import Sheet
from suikei.readers.japan.area_lists import AreaList
from suikei.readers.japan.census_estat import census_date
from suikei.readers.parsing import ages, codes, dates, words
from suikei.readers.parsing.ages import Ages
from suikei.readers.parsing.cells import Cell, key
from suikei.readers.parsing.figures import labels
from suikei.readers.parsing.headings import body, filled_right, position, row_with
from suikei.readers.profiles import Block, Profiles
from suikei.readers.reading import Layout, Reading

_AGE = r"年齢(\(.*\))?"
_YEAR = r"[0-9]{4}年.*"
_OR_OPEN = re.compile(r"\([0-9]+歳以上\)$")


def _find(sheet: Sheet) -> int | None:
    row = row_with(sheet, _AGE, _YEAR)
    is_census = row is not None and "国勢調査" in sheet.title(row) and "時系列" in sheet.title(row)
    return row if is_census else None


def _columns(sheet: Sheet, heading_row: int, out: Reading) -> tuple[int, list[Label]]:
    """The last heading row, and the columns of people. ※ marks a census with its unknowns imputed."""
    sex_row = row_with(sheet, "男", "女")
    if sex_row is None or sex_row <= heading_row:
        out.refuse(sheet.row_number(heading_row), "The table is not by sex", "Download the table by 男女 and 年齢")
    head = sheet.head_keys
    last_row = sex_row
    while last_row + 1 < len(head) and not re.search("[0-9]", "".join(head[last_row + 1])):
        last_row += 1
    years = filled_right([heading if dates.years_in(heading) else "" for heading in head[heading_row]])
    measures = filled_right(head[sex_row - 1]) if sex_row - 1 > heading_row else ["人口"] * len(years)
    columns = []
    for at, (year, measure) in enumerate(zip(years, measures, strict=True)):
        sex = words.sex_label(head[sex_row][at])
        if year and sex and re.fullmatch(r"人口(\(人\))?※?", measure):
            is_imputed = any("※" in keys[at] for keys in head[heading_row : last_row + 1])
            date = out.require(census_date, dates.years_in(year)[0], sheet.row_number(heading_row))
            columns.append(Label(at, "census_imputed" if is_imputed else "census", "observed", None, date, sex))
    return last_row, columns


def _group(cell: Cell) -> Ages:
    return ages.group(_OR_OPEN.sub("", key(cell)))


def _opened(block: Block, may_be_open: list[Ages]) -> Iterator[Block]:
    """A group labelled like 80～84歳(80歳以上) is the open one in a census that has nothing above it."""
    remaining = np.ones(len(block.lines), bool)
    for top in [*(group for group in may_be_open if group in block.ages), None]:
        above = [index for index, group in enumerate(block.ages) if top and (group.first or 0) > (top.first or 0)]
        chosen = remaining & ~np.nan_to_num(block.values[:, above]).any(axis=1)
        remaining &= ~chosen
        kept = [index for index in range(len(block.ages)) if index not in above]
        groups = [Ages(group.first, None) if group == top else group for group in (block.ages[at] for at in kept)]
        cells = np.ix_(np.flatnonzero(chosen), np.array(kept, int))
        yield Block([block.lines[at] for at in np.flatnonzero(chosen)], groups, block.values[cells], block.rows[cells])


def _read(sheet: Sheet, heading_row: int, out: Reading) -> None:
    last_row, columns = _columns(sheet, heading_row, out)
    keys = sheet.head_keys[heading_row]
    area_at, age_at = position(keys, "地域名?|都道府県名?"), position(keys, _AGE) or 0
    if area_at is None and "全国" not in sheet.title(heading_row):
        out.refuse(sheet.row_number(heading_row), "The table has no column 地域", "Use the file as it was published")
    indices = body(sheet, last_row)
    places = [f"{codes.NATION}_全国" if area_at is None else key(sheet.rows[index][area_at]) for index in indices]
    areas = AreaList(out, {place.partition("_")[0] for place in places})
    rows, may_be_open = [], set()
    for index, place, group in zip(indices, places, labels(sheet, indices, age_at, _group, out), strict=True):
        code, _, name = place.partition("_")
        area = areas.area(code, name, sheet.row_number(index))
        if area and group and group != ages.REPEATED:
            rows.append(Label(index, area=area, ages=group))
            if _OR_OPEN.search(key(sheet.rows[index][age_at])):
                may_be_open.add(group)
    profiles = Profiles(out)
    for block in blocks(sheet, rows, columns, out):
        for part in _opened(block, sorted(may_be_open)):
            profiles.add(part)
    profiles.finish(areas.parents)
    areas.add_names()


LAYOUT = Layout("census, time series", _find, _read)
