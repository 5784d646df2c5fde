"""A sheet's cells by kind. Each distinct cell is looked at once, and the search then runs on arrays."""

import itertools
import re
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

import numpy as np

from suikei.errors import InputError
from suikei.readers.formats import limits
from suikei.readers.formats.sheets import Sheet
from suikei.readers.parsing import ages, numbers
from suikei.readers.parsing.age_headings import sex_and_ages
from suikei.readers.parsing.ages import OLDEST, Ages
from suikei.readers.parsing.cells import Cell, key, text
from suikei.readers.parsing.figures import figures
from suikei.readers.parsing.headings import SYNONYMS, heading_key
from suikei.readers.parsing.words import residents_in
from suikei.readers.reading import Reading

EMPTY, NUMBER, HIDDEN, AGE, TEXT, AGE_HEADING = range(6)
OPEN_END = 2 * OLDEST

_NUMBER = re.compile(r"[-+△▲']?[0-9][0-9,.']*(e[+-]?[0-9]+)?[人%]?|[-ー]")
_AGE_HEADING = re.compile(
    "|".join(["age", "agefrom", *SYNONYMS["age"].split(), *SYNONYMS["age_from"].split()])
    + r"|(満|区分[/\\]?)?年[齢令](別|階級別?|階層|各歳別?|[5五]歳階級別?)?(\(.{1,12}\)|[/\\].{1,6})?|各歳別?|歳"
)


def age_in(cell: Cell) -> Ages | None:
    """The ages that a heading or a label names, whoever's they are."""
    found = sex_and_ages(residents_in(key(cell)[: limits.CHARACTERS])[1])[1]
    return found if found and found.first is not None and found.first >= 0 else None


def _kind(cell: Cell) -> tuple[int, int, int]:
    """A cell's kind, and the first and last age that it could stand for."""
    if type(cell) is float:
        return (NUMBER, int(cell), int(cell)) if 0 <= cell <= OLDEST and cell.is_integer() else (NUMBER, -1, -1)
    value = key(cell)[: limits.CHARACTERS]
    if not value:
        return EMPTY, -1, -1
    if _NUMBER.fullmatch(value):
        is_age = len(value) <= 3 and value.isdigit() and int(value) <= OLDEST
        return (NUMBER, int(value), int(value)) if is_age else (NUMBER, -1, -1)
    if numbers.is_hidden(value):
        return HIDDEN, -1, -1
    if _AGE_HEADING.fullmatch(heading_key(value) or value):
        return AGE_HEADING, -1, -1
    if re.fullmatch(r"\([0-9]+\)", value):  # a part of the figure beside it, or a column's number
        return TEXT, -1, -1
    if len(value) < 40 and re.search("[0-9百]", value) and not ages.looks_like_date(value) and (found := age_in(value)):
        return AGE, found.first or 0, OPEN_END if found.last is None else found.last
    return TEXT, -1, -1


class Grid:
    """`first` and `last` are -1 where a cell is no age. `taken` marks the cells of the blocks found so far."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet = sheet
        self.rows = sheet.rows
        self.height, self.width = len(self.rows), len(self.rows[0]) if self.rows else 0
        known: dict[Cell, int] = defaultdict(itertools.count().__next__)
        try:
            ids = np.fromiter(map(known.__getitem__, itertools.chain.from_iterable(self.rows)), np.int32)
        except TypeError:  # Parquet's lists
            ids = np.fromiter((known[str(cell)] for row in self.rows for cell in row), np.int32)
        ids = ids.reshape(self.height, self.width)
        kinds, first, last = np.array(list(map(_kind, known)), np.int16).reshape(-1, 3).T
        self.kinds, self.first, self.last = kinds.astype(np.int8)[ids], first[ids], last[ids]
        self.taken = np.zeros(ids.shape, bool)

    def text(self, row: int, column: int) -> str:
        return text(self.rows[row][column])[: limits.CHARACTERS] if self.kinds[row, column] else ""

    def key(self, row: int, column: int) -> str:
        return key(self.rows[row][column])[: limits.CHARACTERS] if self.kinds[row, column] else ""

    def texts(self, row: int, left: int, right: int) -> list[str]:
        """The cells of part of a row that are not empty."""
        return [self.text(row, left + at) for at in np.flatnonzero(self.kinds[row, left:right]).tolist()]

    def is_figure(self, rows: int | slice, columns: int | slice | list[int] | np.ndarray) -> Any:
        """A mask of the cells that hold a number or hide one."""
        kinds = self.kinds[rows, columns]
        return (kinds == NUMBER) | (kinds == HIDDEN)

    def numbers(self, rows: Sequence[int]) -> np.ndarray:
        """The rows' numbers, as messages give them."""
        return np.array(list(map(self.sheet.row_number, rows)), np.int32)

    def figures(self, rows: Sequence[int], columns: Sequence[int], out: Reading) -> np.ndarray:
        """The counts where rows cross columns. Bad cells become problems of `out`, and all counts NaN."""
        try:
            if rows and columns:
                return figures(self.sheet, rows, columns, out)
        except InputError as error:
            out.problems = error.problems
        return np.full((len(rows), len(columns)), np.nan)

    def successions(self, *, is_down: bool) -> tuple[np.ndarray, np.ndarray]:
        """For each column, or each row, how often an age is next to the one that follows it: as labels, and bare."""
        kinds, first, last = (each.T if is_down else each for each in (self.kinds, self.first, self.last))
        counts = []
        for is_label in (kinds == AGE, first >= 0):
            lines = np.nonzero(is_label)[0]
            starts, ends = first[is_label], last[is_label]
            follows = (starts[1:] == ends[:-1] + 1) | (starts[:-1] == ends[1:] + 1)
            follows |= (ends[1:] == ends[:-1]) & (ends[1:] == OPEN_END) & (starts[1:] == starts[:-1] + 5)
            counts.append(np.bincount(lines[1:][follows & (lines[1:] == lines[:-1])], minlength=len(kinds)))
        return counts[0], counts[1]
