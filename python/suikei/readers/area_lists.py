"""The agencies' lists of areas, where nation, prefectures, cities, wards and subtotals share one column."""

import re
from collections.abc import Iterable

from suikei.readers import codes
from suikei.readers.ages import TOTAL_WORDS
from suikei.readers.cells import Cell, key, name
from suikei.readers.reading import Reading

NATION_WORDS = TOTAL_WORDS | {"全国", "全国計", "全国合計", "japan"}

_SUBTOTAL = re.compile(r"(郡|支庁|振興局|島しょ|島嶼|[市郡区町村]部|計|dids?|人口集中地区)$|^\(?旧[:)]|\(旧|^特別区")
_COUNTY = re.compile(r"^.+?郡(?=.+[町村]$)")
_MARKS = re.compile(r"^[0-9]+_|[\s*※]|\(?注[0-9]*\)?$|[0-9]\)$")
_NORTHERN_TERRITORIES = frozenset(f"0{code}" for code in range(1695, 1701))


def plain_name(cell: Cell) -> str:
    """A place's name without its spaces, footnote marks and county."""
    return _COUNTY.sub("", _MARKS.sub("", name(cell))).strip("-")


class AreaList:
    """Tells the areas of a list from its subtotals, and keeps their names and which adds up to which."""

    def __init__(self, out: Reading, code_cells: Iterable[Cell]) -> None:
        self._out = out
        self._standard = codes.standard_codes(code_cells)
        self._seen: dict[tuple[Cell, Cell], str | None] = {}
        self.names: dict[str, tuple[str, int]] = {}
        self._city = "", ""
        self.parents: dict[str, str] = {}

    def area(self, code_cell: Cell, name_cell: Cell, row: int) -> str | None:
        """The code of a row's area, or None for a subtotal."""
        try:
            return self._seen[code_cell, name_cell]
        except KeyError:
            found = self._seen[code_cell, name_cell] = self._identify(code_cell, name_cell, row)
            return found

    def _identify(self, code_cell: Cell, name_cell: Cell, row: int) -> str | None:
        place = self._out.parse(plain_name, name_cell, row) or ""
        spelled = key(code_cell)
        if spelled in ("", "-") or spelled in NATION_WORDS:
            if place.lower() in NATION_WORDS or (spelled in NATION_WORDS and not place):
                return codes.NATION
            if not _SUBTOTAL.search(place) and place.endswith(tuple("都道府県市区町村")):
                self._out.problem(row, f"{place} has no code", "Fill in its code")
            return None
        if _SUBTOTAL.search(place.lower()) and place not in NATION_WORDS:
            return None
        if re.fullmatch("[0-9]{1,2}", spelled):  # a prefecture's number
            code_cell = spelled.zfill(2) + "000"
        code = self._out.parse(codes.local_government_code, code_cell, row, self._standard)
        if code is None or code == codes.NATION:
            return code
        if code.endswith("000"):
            self.parents[code] = codes.NATION
        elif code == codes.TOKYO_WARDS or code[2] == "0":
            return None
        elif not place:
            return code
        elif code[2] == "1" and code[:2] != "13" and place.endswith("区"):
            city_code, city_name = self._city
            if city_code[:2] == code[:2]:
                self.parents[code] = city_code
                place = city_name + place.removeprefix(city_name)
        else:
            self.parents[code] = codes.prefecture_of(code)
            if code[2] == "1":
                self._city = code, place
        if place:
            self.names[code] = place, row
        return code

    def is_unpeopled(self, code: str, cells: Iterable[Cell]) -> bool:
        """Whether a row is one of the Northern Territories' villages, which are listed with no one. It is dropped."""
        if code in _NORTHERN_TERRITORIES and all(key(cell) in ("", "0", "-", "x", "***") for cell in cells):
            self.names.pop(code, None)
            return True
        return False

    def add_names(self) -> None:
        self._out.add("area_names", [(code, place, None, None, row) for code, (place, row) in self.names.items()])
