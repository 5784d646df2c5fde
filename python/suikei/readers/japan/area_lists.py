"""The agencies' lists of areas, where nation, prefectures, cities, wards and subtotals share one column."""

import re
from collections.abc import Iterable, Sequence
from functools import lru_cache

from suikei.readers.parsing import codes
from suikei.readers.parsing.ages import TOTAL_WORDS
from suikei.readers.parsing.cells import Cell, CellError, key, name
from suikei.readers.parsing.code_columns import CodeCell, by_names, without_check_digit
from suikei.readers.reading import Reading

NATION_WORDS = TOTAL_WORDS | {"全国", "全国計", "全国合計", "japan"}

_SUBTOTAL = re.compile(r"(郡|支庁|振興局|島しょ|島嶼|[市郡区町村]部|計|dids?|人口集中地区)$|^\(?旧[:)]|\(旧|^特別区")
_COUNTY = re.compile(r"^.+?郡(?=.+[町村]$)")
_MARKS = re.compile(r"^[0-9]+_|[\s*※]|\(?注[0-9]*\)?$|[0-9]\)$")
_NORTHERN_TERRITORIES = frozenset(f"0{code}" for code in range(1695, 1701))


def plain_name(cell: Cell) -> str:
    """A place's name without its spaces, footnote marks and county."""
    return _COUNTY.sub("", _MARKS.sub("", name(cell))).strip("-")


def is_empty(row: Sequence[Cell], counts: Iterable[int]) -> bool:
    """Whether a row counts no one in these columns."""
    return all(key(row[at]) in ("", "0", "-", "x", "***") for at in counts)


@lru_cache(maxsize=1 << 14)
def _identify(code_cell: Cell, name_cell: Cell) -> tuple[str | None, str]:
    """A row's code and name. A subtotal has no code."""
    place, spelled = plain_name(name_cell), key(code_cell)
    is_subtotal = place not in NATION_WORDS and _SUBTOTAL.search(place.lower())
    if spelled in ("", "-") or spelled in NATION_WORDS:
        if place.lower() in NATION_WORDS or (spelled in NATION_WORDS and not place):
            return codes.NATION, ""
        if not is_subtotal and place.endswith(tuple("都道府県市区町村")):
            raise CellError(f"{place} has no code", "Fill in its code")
        return None, place
    if is_subtotal:
        return None, place
    is_prefecture_number = len(spelled) <= 2 and spelled.isdigit()
    if spelled.isdigit() and without_check_digit(spelled):
        code_cell = by_names(spelled, CodeCell(spelled, [place], 0)) or code_cell
    code = codes.local_government_code(spelled.zfill(2) + "000" if is_prefecture_number else code_cell, {})
    if code == codes.TOKYO_WARDS or (code[2] == "0" and not code.endswith("000")):
        return None, place
    return code, "" if code == codes.NATION else place


class AreaList:
    """Tells the areas of a list from its subtotals, and keeps their names and which adds up to which."""

    def __init__(self, out: Reading, code_cells: Iterable[Cell]) -> None:
        self._out = out
        self._standard = codes.standard_codes(code_cells)
        self._refused: set[tuple[Cell, Cell]] = set()
        self._city = "", ""
        self.names: dict[str, tuple[str, int]] = {}
        self.parents: dict[str, str] = {}

    def area(self, code_cell: Cell, name_cell: Cell, row: int) -> str | None:
        """The code of a row's area, or None for a subtotal."""
        try:
            code, place = _identify(self._standard.get(codes.spelling(code_cell), code_cell), name_cell)
        except CellError as error:
            if (code_cell, name_cell) not in self._refused:
                self._refused.add((code_cell, name_cell))
                self._out.problem(row, error.cause, error.remedy)
            return None
        if code and place and code not in self.names:
            self._enter(code, place, row)
        return code

    def _enter(self, code: str, place: str, row: int) -> None:
        """Designated cities and their wards are numbered from 100 to 199, and each city comes before its wards."""
        if code.endswith("000"):
            self.parents[code] = codes.NATION
        elif code[2] == "1" and code[:2] != "13" and place.endswith("区"):
            city_code, city_name = self._city
            if city_code[:2] == code[:2]:
                self.parents[code] = city_code
                place = city_name + place.removeprefix(city_name)
        else:
            self.parents[code] = codes.prefecture_of(code)
            if code[2] == "1":
                self._city = code, place
        self.names[code] = place, row

    def is_unpeopled(self, code: str, row: Sequence[Cell], counts: Iterable[int]) -> bool:
        """Whether a row is one of the Northern Territories' villages, which are listed with no one. It is dropped."""
        if code in _NORTHERN_TERRITORIES and is_empty(row, counts):
            self.names.pop(code, None)
            return True
        return False

    def add_names(self) -> None:
        self._out.add("area_names", [(code, place, None, None, row) for code, (place, row) in self.names.items()])
