"""Tables that were laid out for paper, put back into one cell for each label and one row for each line."""

import itertools
from collections.abc import Iterator

import numpy as np

from suikei.readers.formats import limits
from suikei.readers.formats.sheets import Excerpt
from suikei.readers.generic.finding.grid import AGE, EMPTY, NUMBER, Grid, age_in
from suikei.readers.parsing.ages import Ages
from suikei.readers.parsing.cells import Cell

_FEWEST = 10  # labels, by which a habit is known

Edit = tuple[int, int, Cell]  # a row, a column, and its new cell


def _indented_ages(grid: Grid) -> Iterator[Edit]:
    """Groups in one column and their single years in the next, on rows of their own."""
    is_group = (grid.kinds == AGE) & (grid.last > grid.first)
    is_run = (grid.successions(is_down=True)[1] >= _FEWEST) | (is_group.sum(axis=0) >= _FEWEST)
    for at in np.flatnonzero(is_run[:-1] & is_run[1:]).tolist():
        left, right = grid.first[:, at] >= 0, grid.first[:, at + 1] >= 0
        if is_group[:, at : at + 2].any() and not (left & right).any():
            rows = np.flatnonzero(left | right)
            is_moved = (grid.kinds[:, at] == EMPTY) & (grid.kinds[:, at + 1] != EMPTY)
            for row in (rows[0] + np.flatnonzero(is_moved[rows[0] : rows[-1] + 4])).tolist():
                yield row, at, grid.rows[row][at + 1]
                yield row, at + 1, ""


def _broken_headings(grid: Grid) -> Iterator[Edit]:
    """0～ over 4歳, or 0 over ～ over 4."""
    starts = (grid.first >= 0) & (grid.first % 5 == 0) & (grid.last != grid.first + 4)
    for row in np.flatnonzero(starts.sum(axis=1) >= _FEWEST).tolist():
        spots = np.flatnonzero(starts[row])
        if (np.diff(grid.first[row, spots]) == 5).sum() < _FEWEST - 1:
            continue
        for rows in (range(row, end) for end in (row + 2, row + 3) if end <= grid.height):
            joined = {at: "".join(grid.key(each, at) for each in rows) for at in spots.tolist()}
            groups = [age_in(label) or Ages(0, 0) for label in joined.values()]
            if sum(group.last == (group.first or 0) + 4 for group in groups) >= _FEWEST - 1:
                yield from ((each, at, label * (each == rows[-1])) for at, label in joined.items() for each in rows)
                break


def _goes_on(grid: Grid, row: int) -> bool:
    """Whether a row of ages begins where the one above it ends."""
    above, own = (grid.kinds[each] == AGE for each in (row - 1, row))
    return bool(grid.first[row, own][0] == grid.last[row - 1, above][-1] + 1)


def _wrapped_lines(grid: Grid) -> Iterator[Edit]:
    """Headings that run on over several rows, with each line's figures over as many."""
    is_heading = ((grid.kinds == AGE).sum(axis=1) > 1) & ~(grid.kinds == NUMBER).any(axis=1)
    bands: list[list[int]] = []
    for row in np.flatnonzero(is_heading).tolist():
        if bands and bands[-1][-1] == row - 1 and _goes_on(grid, row):
            bands[-1].append(row)
        else:
            bands.append([row])
    for band, following in itertools.pairwise([*bands, [grid.height]]):
        if not 1 < len(band) <= limits.COLUMNS // grid.width:
            continue
        spots = np.flatnonzero((grid.kinds[band] == AGE).any(axis=0))
        start, below = int(spots[0]), slice(band[-1] + 1, following[0])
        rows = (below.start + np.flatnonzero(grid.is_figure(below, spots).any(axis=1))).tolist()
        if len(rows) % len(band):
            continue
        for first, *rest in (band, *(rows[at : at + len(band)] for at in range(0, len(rows), len(band)))):
            for nth, row in enumerate(rest, 1):
                for at in np.flatnonzero(grid.kinds[row]).tolist():
                    if at >= start:
                        yield first, at + nth * (grid.width - start), grid.rows[row][at]
                    elif not grid.kinds[first, at]:
                        yield first, at, grid.rows[row][at]
                    yield row, at, ""


def reshaped(grid: Grid) -> Grid:
    """The grid itself, unless it has one of those habits. Rows keep their numbers."""
    for find in (_indented_ages, _broken_headings, _wrapped_lines):
        if edits := list(find(grid)):
            width = max(grid.width, 1 + max(at for _, at, _ in edits))
            limits.enforce(width * grid.height, limits.CELLS, "cells", grid.sheet.file)
            rows = [[*row, *[""] * (width - grid.width)] for row in grid.rows]
            for row, at, cell in edits:
                rows[row][at] = cell
            grid = Grid(Excerpt(grid.sheet, rows, list(range(grid.height))))
    return grid
