"""Lists of areas: the Ministry's local government codes, and e-Stat's standard area codes."""

from suikei.readers.formats.sheets import Sheet
from suikei.readers.japan.area_lists import AreaList, plain_name
from suikei.readers.parsing import codes
from suikei.readers.parsing.age_headings import age_headings
from suikei.readers.parsing.cells import key
from suikei.readers.parsing.headings import body, position, row_with
from suikei.readers.reading import Layout, Reading

_CODE = "団体コード|標準地域コード"
_PREFECTURE = r"都道府県名?(\(漢字\))?"
_CITY = "政令市・郡・支庁・振興局等"
_NAME = r"市区町村名?(\(漢字\))?"
_READING = r".*(カナ|かな|ふりがな|廃置分合).*"


def _find(sheet: Sheet, code: str) -> int | None:
    """A list has names and their readings, and nothing else: statistics by area begin with the same columns."""
    row = row_with(sheet, code, _PREFECTURE, _NAME)
    if row is None or age_headings(sheet):
        return None
    keys = sheet.head_keys[row]
    has_readings = position(keys, _READING) is not None
    return row if has_readings or sum(map(bool, keys)) == 3 else None


def _level(code: str, parent: str) -> str:
    if code.endswith("000"):
        return "prefecture"
    return "municipality" if parent.endswith("000") else "ward"


def _read(sheet: Sheet, heading_row: int, out: Reading) -> None:
    keys = sheet.head_keys[heading_row]
    code_at, prefecture_at = position(keys, _CODE) or 0, position(keys, _PREFECTURE) or 0
    name_spots = [at for at in (position(keys, _NAME), position(keys, _CITY), prefecture_at) if at is not None]
    out.rank = 1 if keys[code_at] == "団体コード" else 2
    indices = body(sheet, heading_row)
    areas = AreaList(out, {sheet.rows[index][code_at] for index in indices})
    records: dict[str, tuple[object, ...]] = {}
    for index in indices:
        row, number = sheet.rows[index], sheet.row_number(index)
        code = areas.area(row[code_at], next((row[at] for at in name_spots if key(row[at])), ""), number)
        if code and code != codes.NATION and not areas.is_unpeopled(code, row, ()):
            prefecture = codes.prefecture_of(code)
            if place := out.parse(plain_name, row[prefecture_at], number):
                records.setdefault(codes.NATION, (codes.NATION, "全国", "nation", None, None, None, number))
                records.setdefault(prefecture, (prefecture, place, "prefecture", codes.NATION, None, None, number))
            if code in areas.names and code in areas.parents:
                parent = areas.parents[code]
                records[code] = code, areas.names[code][0], _level(code, parent), parent, None, None, number
    out.add("areas", list(records.values()))


MINISTRY = Layout("local government codes", lambda sheet: _find(sheet, "団体コード"), _read)
ESTAT = Layout("standard area codes", lambda sheet: _find(sheet, "標準地域コード"), _read)
