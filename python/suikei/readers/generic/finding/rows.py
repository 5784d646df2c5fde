"""What the two searches, down and across, do alike."""

import itertools
import math
from collections.abc import Sequence
from contextlib import suppress

import numpy as np

from suikei.readers.formats.sheets import TextSheet
from suikei.readers.generic.blocks import Block
from suikei.readers.generic.finding.grid import NUMBER, Grid
from suikei.readers.generic.finding.roles import Roles
from suikei.readers.parsing import numbers
from suikei.readers.parsing.cells import Cell, CellError
from suikei.readers.parsing.headings import LONG_ROW
from suikei.readers.reading import Reading

_HEAD_ROWS = 40


def new_block(grid: Grid, layout: str, top: int, bottom: int, columns: range, heading_row: int) -> Block:
    out = Reading(grid.sheet.file, grid.sheet.name, layout)
    return Block(out, top, bottom, columns.start, columns.stop, grid.sheet.row_number(heading_row))


def rows_above(grid: Grid, lowest: int, column: int, most: int) -> list[int]:
    """A row and those above it, as far as the block before."""
    above = range(lowest - 1, max(lowest - most, -1), -1)
    return [lowest, *itertools.takewhile(lambda row: not grid.taken[row, column], above)]


def check_width(grid: Grid, heading_row: int, rows: Sequence[int], out: Reading) -> None:
    """In text, a row that runs on past the headings has had a figure split at its comma."""
    if isinstance(grid.sheet, TextSheet) and heading_row < _HEAD_ROWS:
        width = int(np.flatnonzero(grid.kinds[: heading_row + 1].any(axis=0))[-1]) + 1
        if width < grid.width:
            is_long = (grid.kinds[rows, width - 1] > 0) & (grid.kinds[rows, width:] == NUMBER).any(axis=1)
            if is_long.any():
                out.refuse(grid.sheet.row_number(rows[int(is_long.argmax())]), *LONG_ROW)


def count_or_zero(cell: Cell) -> float:
    with suppress(CellError):
        return 0 if math.isnan(count := numbers.count(cell)) else count
    return 0


def households_in(grid: Grid, rows: Sequence[int], roles: Roles) -> list[float]:
    """Each row's households, or 0 where it gives none."""
    at = roles.found.get("households")
    return [0.0] * len(rows) if at is None else [count_or_zero(grid.rows[row][at]) for row in rows]
