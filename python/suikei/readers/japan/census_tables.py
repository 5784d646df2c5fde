"""One census's Excel tables by sex and age, such as 2-5 and 2-7: labels like 1_男 down the side, and ages across."""

import re

from suikei.readers.crosstab import Label, read_population
from suikei.readers.formats.sheets import Sheet
from suikei.readers.japan.area_lists import AreaList
from suikei.readers.japan.census_estat import census_date
from suikei.readers.parsing import ages, dates, words
from suikei.readers.parsing.cells import Cell, key
from suikei.readers.parsing.figures import labels
from suikei.readers.parsing.headings import body, filled_right, is_note, position, row_with
from suikei.readers.reading import Layout, Reading

_ITEM = re.compile("^r?[0-9]+_")
_AGE_ITEM = re.compile("[0-9]+_.*[0-9]歳")
_KIND = "地域識別コード"
_AREA = f"{_KIND}|地域名|[0-9]{{4}}年_?(都道府県|地域コード|地域)|表章項目|事項名|項目名|階層.*|(表章)?単位|"
_NO_COUNT = re.compile("平均|中位|割合|構成比|性比|指数|%")
_FORMER_MUNICIPALITY = "9"


def _label(cell: Cell) -> str:
    return _ITEM.sub("", key(cell))


def _age_row(sheet: Sheet, heading_row: int) -> int | None:
    rows = reversed(range(heading_row + 1))
    return next((at for at in rows if sum(bool(_AGE_ITEM.match(cell)) for cell in sheet.head_keys[at]) > 3), None)


def _find(sheet: Sheet) -> int | None:
    row = row_with(sheet, _KIND, "地域名", "男女")
    return row if row is not None and _age_row(sheet, row) is not None else None


def _columns(sheet: Sheet, heading_row: int, out: Reading) -> list[Label]:
    """The columns that count people, without the means, shares and repeated groups that follow them."""
    age_row = _age_row(sheet, heading_row) or 0
    above = [filled_right(keys) for keys in sheet.head_keys[:age_row] if sum(map(bool, keys[1:])) > 1]
    columns: list[Label] = []
    for at, heading in enumerate(sheet.head_keys[age_row]):
        said = heading + "".join(keys[at] for keys in (*above, *sheet.head_keys[age_row:heading_row]))
        if _ITEM.match(heading) and not _NO_COUNT.search(said):
            group = out.require(ages.group, _label(heading), sheet.row_number(age_row))
            if group != ages.REPEATED and group not in (column.ages for column in columns):
                columns.append(Label(at, ages=group))
    return columns


def _everyone(sheet: Sheet, heading_row: int, others: list[int], out: Reading) -> list[int]:
    """The rows that count all residents, whatever else the table is divided by, on the census's own boundaries."""
    kind_at = position(sheet.head_keys[heading_row], _KIND) or 0
    rows = [at for at in body(sheet, heading_row) if key(sheet.rows[at][kind_at]) != _FORMER_MUNICIPALITY]
    for at in others:
        whole = {cell for cell in {sheet.rows[index][at] for index in rows} if _label(cell).endswith("総数")}
        if rows and not whole:
            cause = f"The column {sheet.head[heading_row][at]} has no total, so the rows may not count everyone"
            out.refuse(sheet.row_number(heading_row), cause, "Use the file as it was published")
        rows = [index for index in rows if sheet.rows[index][at] in whole]
    return rows


def _is_imputed(title: str) -> bool:
    """The first word decides, since notes to a table as counted may mention the imputed one."""
    said = re.search("不詳補完|原数値", "|".join(cell for cell in title.split("|") if not is_note(cell)))
    return said is not None and said[0] == "不詳補完"


def _read(sheet: Sheet, heading_row: int, out: Reading) -> None:
    keys, title = sheet.head_keys[heading_row], sheet.title(heading_row)
    columns = _columns(sheet, heading_row, out)
    # A table restated for the next census has that one's year in its title, so the codes' heading is asked first.
    coded = {int(heading[:4]): at for at, heading in enumerate(keys) if re.fullmatch("[0-9]{4}年_?地域コード", heading)}
    years = sorted(coded)[-1:] or dates.years_in(title)[:1]
    if not years:
        out.refuse(1, "The table does not say which census it is of", "Restore the title, such as 令和2年国勢調査")
    out.as_of = date = out.require(census_date, years[0], sheet.row_number(heading_row))
    series = "census_imputed" if _is_imputed(title) else "census"
    sex_at, name_at = keys.index("男女"), keys.index("地域名")
    stub = range(min((column.at for column in columns), default=0))
    others = [at for at in stub if at != sex_at and not re.fullmatch(_AREA, keys[at])]
    indices = _everyone(sheet, heading_row, others, out)
    sexes = labels(sheet, indices, sex_at, lambda cell: words.sex_or_both(_label(cell)), out)
    areas = AreaList(out, ())
    spots = [column.at for column in columns]
    rows = []
    for index, sex in zip(indices, sexes, strict=True):
        cells = sheet.rows[index]
        code_cell = cells[coded[max(coded)]] if coded else key(cells[name_at]).partition("_")[0]
        code = areas.area(code_cell, cells[name_at], sheet.row_number(index))
        if code and not areas.is_unpeopled(code, cells, spots):
            rows.append(Label(index, series, "observed", code, date, sex))
    read_population(sheet, rows, columns, out, areas.parents)
    areas.add_names()


LAYOUT = Layout("census, Excel table", _find, _read)
