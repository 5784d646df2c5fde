"""Blocks of figures out of a sheet."""

import itertools
import math
from collections.abc import Callable, Sequence
from operator import itemgetter

import numpy as np

from suikei.readers import numbers
from suikei.readers.cells import Cell, CellError
from suikei.readers.reading import Reading
from suikei.readers.sheets import Sheet


def figures(
    sheet: Sheet,
    rows: Sequence[int],
    columns: Sequence[int],
    out: Reading,
    parser: Callable[[Cell, numbers.Mark], float] = numbers.count,
) -> np.ndarray:
    """The cells where the rows cross the columns, NaN where they are hidden. A bad cell stops the reading."""
    picked = map(itemgetter(*columns), map(sheet.rows.__getitem__, rows))
    cells = list(itertools.chain.from_iterable(picked) if len(columns) > 1 else picked)
    if set(map(type, cells)) <= {float, int}:
        block = np.array(cells, float)
        if ((block >= 0) & (block < math.inf)).all():
            return block.reshape(len(rows), len(columns))
    # True equals 1 as a key, so anything but text and numbers is spelled out.
    cells = [cell if cell is None or type(cell) in (str, float, int) else str(cell) for cell in cells]
    parsed = dict.fromkeys(cells, math.nan)
    mark = numbers.decimal_mark(parsed, are_counts=parser is numbers.count, has_semicolons=sheet.has_semicolons)
    for cell in parsed:
        try:
            parsed[cell] = parser(cell, mark)
        except CellError as error:
            row, column = divmod(cells.index(cell), len(columns))
            out.problem(sheet.row_number(rows[row]), f"In column {columns[column] + 1}, {error.cause}", error.remedy)
    out.stop_on_problems()
    return np.array([parsed[cell] for cell in cells], float).reshape(len(rows), len(columns))
