"""The Ministry of Health's life tables, complete and abridged, for the nation or a prefecture."""

import re
from collections.abc import Iterator

from suikei.readers.formats.sheets import Sheet
from suikei.readers.parsing import codes, dates, numbers
from suikei.readers.parsing.cells import key
from suikei.readers.parsing.figures import figures
from suikei.readers.parsing.headings import is_note, row_with
from suikei.readers.parsing.prefectures import prefecture_in
from suikei.readers.reading import Layout, Reading

_PROBABILITY = re.compile(r"死亡率(\(?n?qx\)?)?")
_AGE_HEADING = re.compile(r"年齢(\(?x\)?)?")
_AGE = re.compile(r"([0-9]{1,3})\(?(日|週|[かヶカ]?月|年|歳)?\)?(?:[-~][0-9]*歳?|以上|\+)?")
_NUMBERED = re.compile("第([1-9][0-9])回")
_RANK = 1


def _find(sheet: Sheet) -> int | None:
    row = row_with(sheet, _PROBABILITY.pattern, "生存数.*")
    return row if row is not None and "生命表" in sheet.title(row) + key(sheet.name) else None


def _year_and_area(title: str, out: Reading) -> tuple[int, str]:
    """Complete tables are numbered, and since the tenth, for 1955, there has been one every five years."""
    numbered = _NUMBERED.search(title)
    years = [1905 + 5 * int(numbered[1])] if numbered else dates.years_in(title)
    if not years:
        out.refuse(1, "The life table's title gives no year", "Add it to the title, such as 令和4年簡易生命表(男)")
    area = prefecture_in(title)
    is_local = re.search(r"都道府県別(?!.*全国)", title) if area is None else None
    if is_local or re.search(r"市区町村別|[市区](?![一-龥])|区部", title):
        out.skip("it is not the life table of the nation or of a named prefecture")
    return years[0], area or codes.NATION


def _tables(keys: list[list[str]]) -> Iterator[tuple[int, slice, int]]:
    """The heading row, the columns of the age and the column of the probability, for each table on the sheet."""
    for index, row in enumerate(keys):
        for at in (at for at, heading in enumerate(row) if _PROBABILITY.fullmatch(heading)):
            age_at = max((left for left in range(at) if _AGE_HEADING.fullmatch(row[left])), default=None)
            if age_at is not None:
                yield index, slice(age_at, next(right for right in range(age_at + 1, at + 1) if row[right])), at


def _sex(keys: list[list[str]], heading_row: int, start: int, sheet_name: str) -> str | None:
    """The sex named nearest above a table, from its first column on, or else in the sheet's name."""
    above = keys[max(heading_row - 8, 0) : heading_row][::-1]
    cells = [cell for row in above for cell in row[start:]] + [cell for row in above for cell in row] + [sheet_name]
    named = next((cell for cell in cells if ("男" in cell) != ("女" in cell)), None)
    return named and ("male" if "男" in named else "female")


def _ages(sheet: Sheet, keys: list[list[str]], heading_row: int, spots: slice, at: int, out: Reading) -> dict[int, int]:
    """The row of each age in years. The first year's weeks and months come first, and a unit holds until the next."""
    rows: dict[int, int] = {}
    unit = None
    for index in range(heading_row + 1, len(keys)):
        label, figure = "".join(keys[index][spots]), keys[index][at]
        if _PROBABILITY.fullmatch(figure):
            break
        if found := _AGE.fullmatch(label):
            unit = found[2] or unit
            if unit in (None, "年", "歳"):
                rows[index] = int(found[1])
        elif rows and re.match("[0-9]", figure) and not is_note(label):
            out.problem(sheet.row_number(index), f"'{label[:20]}' is not an age", "Write it like 7 or 7年")
    return rows


def _read(sheet: Sheet, heading_row: int, out: Reading) -> None:
    out.rank = _RANK
    year, area = _year_and_area(f"{sheet.title(heading_row)}|{key(sheet.name)}", out)
    if out.is_skipped:
        return
    keys = [[key(cell) for cell in row] for row in sheet.rows]
    records = []
    for start, spots, at in _tables(keys):
        sex = _sex(keys, start, spots.start, key(sheet.name))
        if sex is None:
            out.refuse(sheet.row_number(start), "The life table names no sex", "Add (男) or (女) to its title")
        rows = _ages(sheet, keys, start, spots, at, out)
        values = figures(sheet, list(rows), [at], out, numbers.number)[:, 0].tolist()
        for (index, age), value in zip(rows.items(), values, strict=True):
            records.append(("observed", area, year, sex, age, None, value, sheet.row_number(index)))
    if not records:
        out.refuse(sheet.row_number(heading_row), "The life table has no ages", "Use the file as it was published")
    out.add("mortality", records)


LAYOUT = Layout("life table", _find, _read)
