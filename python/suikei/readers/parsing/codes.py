"""Area codes: five digits for Japan's areas, whether or not a file adds the check digit or drops the leading zero."""

import re
from collections import defaultdict
from collections.abc import Iterable
from functools import lru_cache

from suikei.readers.parsing.cells import Cell, CellError, name, shown, text

NATION = "00000"
TOKYO_WARDS = "13100"  # the 23 special wards together: a subtotal, since each is a municipality

_FURTHER_CITIES = ("14130", "14150", "22130", "27140", "40130")  # designated cities after their prefecture's first
_DIGITS = re.compile("[0-9]{1,6}")
_AS_NUMBER = re.compile(r"'?([0-9]+(?:,[0-9]{3})*)(\.0+)?")
_ROUNDED = re.compile(r"[0-9]\.[0-9]+[eE]\+[0-9]+")
_STANDARD = re.compile("00000|(0[1-9]|[1-3][0-9]|4[0-7])(000|[1-9][0-9]{2})")


def check_digit(code: str) -> str:
    """The check digit of JIS X 0402."""
    return str((11 - sum(int(digit) * weight for digit, weight in zip(code, range(6, 1, -1), strict=True)) % 11) % 10)


def is_standard(code: str) -> bool:
    return _STANDARD.fullmatch(code) is not None


def prefecture_of(code: str) -> str:
    return code[:2] + "000"


def implied_parent(code: str) -> str | None:
    """The area above, as far as a code tells: a district's begins with its town's, and a ward's follows its city's."""
    if code == NATION or not is_standard(code[:5]):
        return None
    if len(code) > 5:
        return code[:5]
    if code[2] == "1" and code[:2] != "13":
        city = max(city for city in (code[:3] + "00", *_FURTHER_CITIES) if city <= code)
        if city != code:
            return city
    return NATION if code.endswith("000") else prefecture_of(code)


@lru_cache(maxsize=1 << 13)
def is_checked(value: str) -> bool:
    padded = value.zfill(6)
    return len(value) >= 5 and is_standard(padded[:5]) and (padded == "000000" or check_digit(padded[:5]) == padded[5])


@lru_cache(maxsize=1 << 14, typed=True)
def spelling(cell: Cell) -> str:
    """A code as text, without what Excel adds to numbers."""
    value = text(cell)
    return value if value.isdigit() or not (match := _AS_NUMBER.fullmatch(value)) else match[1].replace(",", "")


def standard_codes(cells: Iterable[Cell]) -> dict[str, str]:
    """The five-digit codes for those of a column's codes that are written in another way.

    The column is judged as a whole, since districts may have any code, and since 11002 is Sapporo's 011002 without
    its zero only if the codes around it carry check digits too.
    """
    by_length: dict[int, set[str]] = defaultdict(set)
    for value in filter(_DIGITS.fullmatch, map(spelling, cells)):
        by_length[len(value)].add(value)
    found: dict[str, str] = {}
    six = by_length[6]
    five = {value for value in by_length[5] if value[0] != "0"}
    has_check_digits = bool(six) and all(map(is_checked, six))
    if has_check_digits:
        found |= {value: value[:5] for value in six}
    if all(map(is_checked, five)) and (has_check_digits or len(five) > 3 or not all(map(is_standard, five))):
        found |= {value: "0" + value[:4] for value in five}
    short = by_length[1] | by_length[2] | by_length[3]
    if short <= {"0"} and all(is_standard("0" + value) for value in by_length[4]):
        found |= {value: value.zfill(5) for value in short | by_length[4]}
    return found


def any_code(cell: Cell, standard: dict[str, str]) -> str:
    """The code of any area, given the `standard_codes` of its column."""
    value = spelling(name(cell))
    if _ROUNDED.fullmatch(value):
        raise CellError(
            f"the code {shown(cell)} was rounded by Excel", "Format the column as text and enter the codes again"
        )
    return standard.get(value, value)


def local_government_code(cell: Cell, standard: dict[str, str]) -> str:
    """A code that has to be that of the nation, a prefecture, a municipality or a ward."""
    value = any_code(cell, standard)
    if _DIGITS.fullmatch(value) and len(value) == 6:
        if not is_checked(value):
            raise CellError(f"the code {shown(cell)} has a wrong check digit", "Correct the code")
        return value[:5]
    if not re.fullmatch("[0-9]{4,5}", value):
        raise CellError(f"{shown(cell)} is not a local government code", "Give its five or six digits")
    return value.zfill(5)
