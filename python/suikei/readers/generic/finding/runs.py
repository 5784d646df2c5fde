"""Runs of ages down a column, each with the row of headings above it."""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import lru_cache

import numpy as np

from suikei.readers.generic.finding.grid import AGE, AGE_HEADING, NUMBER, OPEN_END, TEXT, Grid
from suikei.readers.generic.finding.heads import head_of
from suikei.readers.parsing import ages
from suikei.readers.parsing.age_headings import sex_and_ages
from suikei.readers.parsing.ages import TOTAL, UNKNOWN, Ages
from suikei.readers.parsing.cells import Cell, key
from suikei.readers.parsing.headings import is_units

_REACH = 8  # how far headings may stand above the first age
_FEWEST_BARE = 10
_BESIDE = 3


@dataclass
class Run:
    """Rows `top` up to `bottom` of a column. `heading` is None where it goes on under the headings of the run above."""

    column: int
    heading: int | None
    top: int
    bottom: int
    is_headed: bool = False  # its own heading says that these are ages


@lru_cache(maxsize=1 << 12, typed=True)
def label_of(cell: Cell) -> Ages | None:
    value = key(cell)[:60].removeprefix("#").strip("()")
    found = ages.label(cell) or ages.label(value) or ages.label(value.removesuffix("計").removesuffix("小"))
    if found is None:
        sex, found = sex_and_ages(value)
        return None if sex and found == TOTAL else found
    return found


def _is_heading_row(grid: Grid, row: int, column: int) -> bool:
    if grid.kinds[row, column] == AGE_HEADING:
        return True
    beside = slice(column + 1, column + 1 + _BESIDE)
    if grid.is_figure(row, beside).any() or not (cells := grid.texts(row, beside.start, beside.stop)):
        return False
    if (
        label_of(grid.text(row, column)) in (TOTAL, UNKNOWN)
        and grid.is_figure(row, slice(column, column + _REACH)).any()
    ):
        return False
    return sum(head_of(cell).is_count for cell in cells) > (len(cells) == 1 and cells[0] in "男女計")


def _heading_above(grid: Grid, column: int, first: int, limit: int) -> int | None:
    """The lowest row of headings over the first age: words for people, or else dates or names."""
    rows = range(first - 1, max(first - _REACH, limit) - 1, -1)
    beside = slice(max(column - 1, 0), column + 1 + _BESIDE)
    loose = None
    for row in rows:
        cells = [grid.text(row, at) for at in range(beside.start, min(beside.stop, grid.width)) if at != column]
        cells = [cell for cell in cells if cell]
        heads = [head_of(cell) for cell in cells]
        reach = _BESIDE + 1 if sum(head.is_count for head in heads) > 1 else _REACH
        are_years = all(head.when for head in heads) and label_of(grid.text(row, column)) != TOTAL
        is_data = grid.is_figure(row, slice(column + 1, column + reach)).any() and not are_years
        if grid.kinds[row, column] == AGE_HEADING:
            return row if loose is None or cells else loose
        if cells and not is_data and not is_units(cells):
            if sum(head.is_count or bool(head.when) for head in heads) > (len(cells) == 1 and cells[0] in "男女"):
                return row
            loose = row if loose is None and len(cells) > 1 else loose
    return loose


def _is_ages(grid: Grid, column: int, rows: np.ndarray) -> bool:
    """Whether labels follow one another as ages do. Bare numbers have to do so for long."""
    first, last = grid.first[rows, column], grid.last[rows, column]
    is_new = np.append(True, (first[1:] != first[:-1]) | (last[1:] != last[:-1]))
    first, last, is_label = first[is_new], last[is_new], grid.kinds[rows[is_new], column] == AGE
    rises = first[1:] == last[:-1] + 1
    follows = rises | (first[:-1] == last[1:] + 1) | (is_label[1:] & (first[1:] == first[:-1] + 5))
    if (follows & is_label[1:] & is_label[:-1]).any() and 2 * is_label.sum() > len(first):
        return bool(4 * follows.sum() >= len(follows))
    return bool(max(rises.sum(), follows.sum() - rises.sum()) >= max(_FEWEST_BARE, 0.6 * len(follows)))


def _runs_in(grid: Grid, column: int) -> Iterator[Run]:
    kinds = grid.kinds[:, column]
    is_label = grid.first[:, column] >= 0
    has_text = (grid.kinds[:, column + 1 : column + 1 + _BESIDE] >= TEXT).any(axis=1)
    maybe = np.flatnonzero((kinds == AGE_HEADING) | (has_text & ~is_label)).tolist()
    cuts = [-1, *(row for row in maybe if _is_heading_row(grid, row, column)), grid.height]
    limit = 0
    for cut, end in zip(cuts, cuts[1:]):  # noqa: B905, RUF007
        rows = cut + 1 + np.flatnonzero(is_label[cut + 1 : end])
        if not len(rows):
            continue
        first, last = int(rows[0]), int(rows[-1])
        heading = _heading_above(grid, column, first, limit)
        if heading is None and cut >= limit:
            heading = cut
        above = range(heading, max(heading - 4, limit - 1), -1) if heading is not None else range(0)
        is_headed = any(kinds[row] == AGE_HEADING for row in above)
        if heading is not None and (grid.kinds[heading, column + 1 : column + 1 + _REACH] == AGE).sum() > 1:
            continue  # the corner of a table whose ages run across
        if not is_headed:
            is_bare = 2 * (kinds[rows] == NUMBER).sum() > len(rows)
            own = grid.text(heading, column) if heading is not None else ""
            if not _is_ages(grid, column, rows) or (
                is_bare and own and key(own) != "区分" and not (kinds[rows] == AGE).any()
            ):
                continue
        is_begun = last + 1 < end and grid.kinds[last + 1, column] == TEXT and grid.key(last + 1, column)[0].isdigit()
        last += bool(is_begun and grid.last[last, column] != OPEN_END)  # a mistyped last age, to be refused
        for row in range(last + 1, end):  # totals and unknown ages follow the last age
            if label_of(grid.text(row, column)) in (TOTAL, UNKNOWN) and row - last <= _REACH:
                last = row
        yield Run(column, heading, first if heading is None else heading + 1, last + 1, is_headed)
        limit = last + 1


def find_runs(grid: Grid) -> list[Run]:
    labelled, bare = grid.successions(is_down=True)
    counts = (grid.first >= 0).sum(axis=0)
    is_likely = (labelled > 0) | (bare >= _FEWEST_BARE) | ((grid.kinds == AGE_HEADING).any(axis=0) & (counts > 0))
    return [run for column in np.flatnonzero(is_likely).tolist() for run in _runs_in(grid, column)]
