"""Blocks of figures and columns of labels out of a sheet."""

import itertools
import math
import struct
from collections.abc import Callable, Sequence
from contextlib import suppress
from operator import itemgetter

import numpy as np

from suikei.readers.formats import limits
from suikei.readers.formats.sheets import Row, Sheet
from suikei.readers.parsing import numbers
from suikei.readers.parsing.cells import Cell, CellError
from suikei.readers.parsing.decimal_marks import mark_of
from suikei.readers.reading import Reading, T


def _picker(columns: Sequence[int]) -> Callable[[Row], Sequence[Cell]]:
    if len(columns) > 1:
        return itemgetter(*columns)
    return lambda row: [row[columns[0]]]


def _plain_numbers(sheet: Sheet, rows: Sequence[int], columns: Sequence[int]) -> np.ndarray | None:
    """The cells, if all are numbers that any parser would take as they are."""
    with suppress(struct.error):
        lines = list(map(sheet.rows.__getitem__, rows))
        packed = itertools.starmap(struct.Struct(f"{len(columns)}d").pack, map(_picker(columns), lines))
        block = np.frombuffer(b"".join(packed)).reshape(len(rows), len(columns))
        may_be_flags = (lines[row][columns[at]] for row, at in np.argwhere(block <= 1).tolist())
        if ((block >= 0) & (block <= limits.PEOPLE)).all() and bool not in set(map(type, may_be_flags)):
            return block
    return None


def figures(
    sheet: Sheet,
    rows: Sequence[int],
    columns: Sequence[int],
    out: Reading,
    parser: Callable[[Cell, numbers.Mark], float] = numbers.count,
) -> np.ndarray:
    """The cells where the rows cross the columns, NaN where they are hidden. A bad cell stops the reading."""
    if (block := _plain_numbers(sheet, rows, columns)) is not None:
        return block
    cells = list(itertools.chain.from_iterable(map(_picker(columns), map(sheet.rows.__getitem__, rows))))
    # True equals 1 as a key, so anything but text and numbers is spelled out.
    cells = [cell if cell is None or type(cell) in (str, float, int) else str(cell) for cell in cells]
    known = dict.fromkeys(cells, math.nan)
    mark = mark_of(known, out, are_counts=parser is numbers.count, has_semicolons=sheet.has_semicolons)
    for cell in known:
        try:
            known[cell] = parser(cell, mark)
        except CellError as error:
            row, column = divmod(cells.index(cell), len(columns))
            cause = error.among(cells.count(cell))
            out.problem(sheet.row_number(rows[row]), f"In column {columns[column] + 1}, {cause}", error.remedy)
            if isinstance(error, numbers.AmbiguousMarkError):
                break
    out.stop_on_problems()
    return np.array([known[cell] for cell in cells], float).reshape(len(rows), len(columns))


def labels(
    sheet: Sheet, rows: Sequence[int], at: int | None, parser: Callable[[Cell], T], out: Reading
) -> list[T | None]:
    """A column's cells, with each distinct one parsed once. A bad one is reported at its first row."""
    if at is None:
        return [None] * len(rows)
    return parsed(list(map(itemgetter(at), map(sheet.rows.__getitem__, rows))), sheet, rows, parser, out)


def parsed(
    cells: Sequence[Cell], sheet: Sheet, rows: Sequence[int], parser: Callable[[Cell], T], out: Reading
) -> list[T | None]:
    first_rows = dict(zip(reversed(cells), reversed(rows), strict=True))
    known = {cell: out.parse(parser, cell, sheet.row_number(first_rows[cell])) for cell in dict.fromkeys(cells)}
    return list(map(known.__getitem__, cells))
