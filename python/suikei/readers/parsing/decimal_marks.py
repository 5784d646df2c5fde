"""Counts such as 3.796, where no other figure shows whether the point is decimal or marks the thousands."""

import re
from collections.abc import Collection

from suikei.readers.parsing import numbers
from suikei.readers.parsing.cells import Cell, text
from suikei.readers.reading import Reading

_POINTED = re.compile(r"[1-9][0-9]{0,2}\.[0-9]{3}")
_FEWEST = 3


def mark_of(cells: Collection[Cell], out: Reading, *, are_counts: bool, has_semicolons: bool) -> numbers.Mark:
    """Like `numbers.decimal_mark`, but wary of counts that all have three digits after a point.

    A program writes estimates so in a CSV file. A workbook would hold them as numbers, so there they are in doubt.
    """
    mark = numbers.decimal_mark(cells, are_counts=are_counts, has_semicolons=has_semicolons)
    figures = [value for value in map(text, cells) if value[:1].isdigit()] if are_counts and mark == "." else []
    if len(figures) < _FEWEST or not all(map(_POINTED.fullmatch, figures)):
        return mark
    if out.sheet is not None:
        return "?" if all(isinstance(cell, str | None) for cell in cells) else mark
    out.warn("decimals_assumed", "counts with a point and three digits are read as decimals, not as thousands")
    return mark
