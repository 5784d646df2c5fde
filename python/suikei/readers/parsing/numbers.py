"""Numbers, with thousands separators and either decimal mark."""

import math
import re
from collections.abc import Collection
from decimal import Decimal
from typing import Literal

from suikei.readers.formats import limits
from suikei.readers.parsing.cells import Cell, CellError, shown, text

Mark = Literal[".", ",", "?"]  # the decimal mark; "?" when a file does not show which it uses

_PLAIN = re.compile(r"[+-]?([0-9]+\.?[0-9]*|\.[0-9]+)([eE][+-]?[0-9]{1,3})?")
_GROUPED = re.compile(r"[+-]?[1-9][0-9]{0,2}([, '][0-9]{3})+(\.[0-9]*)?")
_EITHER = re.compile(r"[+-]?[1-9][0-9]{0,2}[.,][0-9]{3}")
_SWAP_MARKS = str.maketrans(".,", ",.")
_HIDDEN = frozenset(("", "x", "×", "✕", "χ", "*", "**", "***", "...", "※", "秘", "秘匿", "非公表", "非公開"))
_COUNTED_ELSEWHERE = re.compile(".{1,20}[にへと](合算|含む|含まれる)\\)?")
_NIL = frozenset(("-", "ー"))


class AmbiguousMarkError(CellError):
    """A figure that may have decimals or thousands. The others of its table are in the same doubt."""


def _bare(cell: Cell) -> str:
    return re.sub("^[△▲] ?", "-", text(cell)).removeprefix("'").removesuffix("人").strip()


def _is_number(value: str) -> bool:
    return bool(_PLAIN.fullmatch(value) or _GROUPED.fullmatch(value))


def decimal_mark(cells: Collection[Cell], *, are_counts: bool, has_semicolons: bool) -> Mark:
    """The decimal mark that some figures show. `1,234` and `1.234` show nothing by themselves."""
    values = {_bare(cell).removesuffix("%") for cell in cells if isinstance(cell, str)}
    open_values = {value for value in values if _EITHER.fullmatch(value)}
    whole = {value for value in values if value.isdigit()}
    if open_values:
        whole |= {text(cell) for cell in cells if isinstance(cell, int | float)}
    telling = values - open_values - whole
    if any(_is_number(value) and not _is_number(value.translate(_SWAP_MARKS)) for value in telling):
        return "."
    if any(_is_number(value.translate(_SWAP_MARKS)) and not _is_number(value) for value in telling):
        return "," if has_semicolons or not any("," in value for value in open_values) or not are_counts else "."
    with_comma = sum("," in value for value in open_values)
    if not are_counts:
        return "?" if with_comma else "."
    # Beside whole numbers that all stay below a thousand, three digits after every mark are thousands.
    look_grouped = len(open_values) >= 3 and bool(whole) and all(len(value) <= 3 for value in whole)
    if with_comma:
        return "." if with_comma == len(open_values) and (look_grouped or not has_semicolons) else "?"
    return "?" if open_values and (has_semicolons or look_grouped) else "."


def number(cell: Cell, mark: Mark = ".") -> float:
    """A finite number."""
    if isinstance(cell, int | float | Decimal) and not isinstance(cell, bool):
        result = float(cell)
    else:
        value = _bare(cell)
        scale = 100 if value.endswith("%") else 1
        value = value.removesuffix("%").strip()
        if mark == "?" and _EITHER.fullmatch(value):
            raise AmbiguousMarkError(
                f"the decimal mark is ambiguous: {shown(cell)} may have decimals or a thousands separator",
                "Save the figures without thousands separators and with a decimal point, as comma-separated text",
            )
        if mark == ",":
            value = value.translate(_SWAP_MARKS)
        if not _is_number(value):
            raise CellError(f"{shown(cell)} is not a number", "Put a number there, written like the others")
        result = float(re.sub("[, ']", "", value)) / scale
    if not math.isfinite(result):
        raise CellError(f"{shown(cell)} is not a finite number", "Put a number there")
    return result


def is_hidden(value: str) -> bool:
    """Whether text in lower case stands for a figure that is withheld."""
    return value in _HIDDEN or _COUNTED_ELSEWHERE.fullmatch(value) is not None


def count(cell: Cell, mark: Mark = ".") -> float:
    """A count in a statistical table: a dash is zero, and a hidden or empty cell is NaN."""
    if cell is None or isinstance(cell, str):
        value = text(cell).lower()
        if value in _NIL:
            return 0.0
        if is_hidden(value):
            return math.nan
    result = number(cell, mark)
    if result < 0:
        raise CellError(f"the count {shown(cell)} is negative", "Correct the figure")
    if result > limits.PEOPLE:
        raise CellError(f"the count {shown(cell)} is impossibly large", "Correct the figure")
    return result


def rate(cell: Cell, mark: Mark = ".") -> float:
    """A rate in a statistical table, or NaN where it gives none."""
    return math.nan if text(cell).lower() in _HIDDEN | _NIL | {"."} else number(cell, mark)
