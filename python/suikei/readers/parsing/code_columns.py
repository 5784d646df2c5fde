"""A column of codes, judged as a whole and by the names beside it: lost zeros, check digits, or a user's own codes.

Excel takes the zero from the codes of prefectures 01 to 09. `leading_zeros.csv` lists those codes (JIS X 0402, as of
2024). A `rival` is the area whose own code is what remains of that code and its check digit: 012203 becomes 12203.
"""

import csv
import re
from collections.abc import Iterable, Sequence
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from suikei.readers.parsing import codes
from suikei.readers.parsing.cells import Cell, text
from suikei.readers.parsing.names import forms
from suikei.readers.parsing.prefectures import prefecture_in
from suikei.readers.reading import Reading

_MUNICIPAL = tuple("市区町村")
_GOVERNMENT = (*"都道府県", *_MUNICIPAL)


class CodeCell(NamedTuple):
    """A code with its row's number and the names that may tell what it is: the area's, the prefecture's, the title."""

    code: Cell
    names: Sequence[Cell]
    row: int


class Zeroed(NamedTuple):
    name: str
    rival: str


@cache
def with_zero() -> dict[str, Zeroed]:
    """The areas whose codes begin with a zero."""
    lines = files("suikei.readers.parsing").joinpath("leading_zeros.csv").read_text("utf-8").splitlines()
    return {codes.NATION: Zeroed("全国", "")} | {code: Zeroed(*names) for code, *names in csv.reader(lines[1:])}


def without_check_digit(value: str) -> str | None:
    """The area that five digits stand for if they have lost a zero and kept a check digit."""
    code = "0" + value[:4]
    is_possible = len(value) == 5 and code != codes.NATION and codes.is_checked(value)
    return code if is_possible and code in with_zero() else None


def _names(cell: CodeCell) -> list[str]:
    return [name for name in map(text, cell.names) if name]


def _is_named(name: str, cell: CodeCell) -> bool:
    return bool(name) and any(forms(name)[-1] in form for given in _names(cell) for form in forms(given))


def by_names(value: str, cell: CodeCell) -> str | None:
    """Of the two ways to read five digits, the one that the names speak for."""
    restored = "0" + value[:4]
    name, rival = with_zero().get(restored, ("", ""))
    if _is_named(name, cell) != _is_named(rival, cell):
        return restored if _is_named(name, cell) else value
    prefectures = set(map(prefecture_in, _names(cell)))
    agreeing = [code for code in (restored, value) if codes.prefecture_of(code) in prefectures]
    return agreeing[0] if len(agreeing) == 1 else None


def _five_digits(cells: dict[str, CodeCell], out: Reading, are_municipal: bool) -> dict[str, str]:
    """A few codes that are sound both as they stand and with a zero before them."""
    verdicts = {code == value for value, cell in cells.items() if (code := by_names(value, cell))}
    is_possible = all(map(without_check_digit, cells))
    if not verdicts and is_possible and are_municipal:
        value, cell = next(iter(cells.items()))
        if all(with_zero()["0" + each[:4]].rival for each in cells):
            name, rival = with_zero()["0" + value[:4]]
            out.refuse(
                cell.row,
                f"The code {value} may be {rival}, or {name} (0{value}) without its leading zero",
                f"Write 0{value} or {value}{codes.check_digit(value)}, or add a column with the municipality's name",
            )
        verdicts = {False}
    if verdicts != {False}:
        return {}
    value = next(iter(cells))
    out.note("zero_restored", f"the code {value} is read as 0{value[:4]}, with its zero lost and a check digit added")
    return {value: "0" + value[:4] for value in cells}


def _wrong_check_digits(cells: dict[str, CodeCell], out: Reading, are_municipal: bool) -> dict[str, str]:
    """The codes of a column that has check digits, though not all of them are right."""
    long = {value: value.zfill(6)[:5] for value in cells if len(value) in (5, 6)}
    checked = {value for value in long if codes.is_checked(value)}
    # Among codes of six digits, one of five that is sound as it stands has merely no check digit.
    if 2 * sum(len(value) == 5 for value in checked) <= sum(len(value) == 5 for value in long) or len(checked) < 2:
        long = {value: code for value, code in long.items() if len(value) == 6 or not codes.is_standard(value)}
        checked &= set(long)
    wrong = [value for value in long if value not in checked]
    padded = {value: value[1:] for value in wrong if value[0] == "0" and not codes.is_standard(long[value])}
    long |= padded if are_municipal else {}
    is_named = all(any(name.endswith(("市", "区", "県")) for name in _names(cells[value])) for value in long)
    is_likely = are_municipal or 2 * len(checked) > len(long) or (is_named and bool(checked))
    codes_meant = set(long.values())
    if not (wrong and is_likely and all(map(codes.is_standard, codes_meant))):
        return {}
    # A municipality's code and a serial number also make six digits.
    if not are_municipal and len(codes_meant) < len(long):
        return {}
    for value in wrong:
        flaw = "a zero too many" if value in padded else "a wrong check digit"
        message = f"row {cells[value].row}: the code {value} has {flaw}, and is read as {long[value]}. Check it"
        out.warn("code_corrected", message, area_code=long[value])
    return long


def _are_own_codes(short: dict[str, CodeCell], others: Iterable[str]) -> bool:
    """Whether nothing shows that codes of under five digits are Japan's. Those without names are judged later."""
    known = {value: with_zero()[value.zfill(5)].name for value in short if value.zfill(5) in with_zero()}
    names = [name for value in short for name in _names(short[value])]
    if any(_is_named(name, short[value]) for value, name in known.items()):
        return False
    if known and all(any(name.endswith(_MUNICIPAL) for name in _names(short[value])) for value in known):
        return True  # each is named as another place than its code would be
    could_be_governments = all(name.isascii() or name.endswith(_GOVERNMENT) for name in names)
    is_among_standard = (longer := list(others)) and all(codes.is_standard(value[:5]) for value in longer)
    return not (is_among_standard and could_be_governments and 2 * len(known) > len(short))


def judge_codes(column: Iterable[CodeCell], out: Reading, *, are_municipal: bool = False) -> dict[str, str]:
    """Like `codes.standard_codes`, but with the names as evidence, and saying what was mended.

    `are_municipal` says that the column's heading allows only the codes of local governments.
    """
    cells: dict[str, CodeCell] = {}
    for cell in column:
        cells.setdefault(codes.spelling(cell.code), cell)
    digits = {value: cell for value, cell in cells.items() if re.fullmatch("[0-9]{1,6}", value)}
    found = codes.standard_codes(digits) | _wrong_check_digits(digits, out, are_municipal)
    five = {value: cell for value, cell in digits.items() if len(value) == 5}
    if five and len(five) == len(digits) and all(value not in found and codes.is_checked(value) for value in five):
        found |= _five_digits(five, out, are_municipal)
    short = {value: digits[value] for value in found if len(value) < 5}
    if short and not are_municipal and _are_own_codes(short, (value for value in digits if len(value) > 4)):
        found = {value: code for value, code in found.items() if value not in short}
    return found
