"""Population out of a cross table, whichever of area, date, sex and age run down its rows or across its columns."""

import datetime as dt
import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from suikei.readers.formats.sheets import Sheet
from suikei.readers.parsing.ages import Ages
from suikei.readers.parsing.figures import figures
from suikei.readers.profiles import Block, Line, Profiles
from suikei.readers.reading import Reading


class Label(NamedTuple):
    """What the row or column `at` says about its figures. Whatever it leaves open, the other direction tells."""

    at: int
    series: str | None = None
    basis: str | None = None
    area: str | None = None
    date: dt.date | None = None
    sex: str | None = None
    ages: Ages | None = None


def _lines(rows: Sequence[Label], given: tuple[Any, ...]) -> list[Line]:
    fields = list(zip(*rows, strict=True))[1:-1]
    return list(zip(*([value] * len(rows) if value else own for value, own in zip(given, fields, strict=True))))  # noqa: B905


def _pivoted(lines: list[Line], rows: Sequence[Label], values: np.ndarray, numbers: np.ndarray) -> Iterator[Block]:
    """Rows of one age each, gathered into blocks of lines that have the same ages. A repeated line stays apart."""
    seen: Counter[tuple[Line, Ages | None]] = Counter()
    members: dict[tuple[Line, int], list[int]] = defaultdict(list)
    for index, (line, row) in enumerate(zip(lines, rows, strict=True)):
        seen[line, row.ages] += 1
        members[line, seen[line, row.ages]].append(index)
    alike: dict[tuple[Any, ...], list[list[int]]] = defaultdict(list)
    for indices in members.values():
        alike[tuple(rows[index].ages for index in indices)].append(indices)
    for ages, grid in alike.items():
        yield Block([lines[indices[0]] for indices in grid], ages, values[np.array(grid)], numbers[np.array(grid)])


def blocks(sheet: Sheet, rows: Sequence[Label], columns: Sequence[Label], out: Reading) -> Iterator[Block]:
    """The table's figures, as lines by ages."""
    if not rows or not columns:
        out.stop_on_problems()
        out.refuse(None, "The table has headings but no figures", "Check that the file is complete")
    values = figures(sheet, [row.at for row in rows], [column.at for column in columns], out)
    out.stop_on_problems()
    numbers = np.array([sheet.row_number(row.at) for row in rows], np.int32)
    groups: dict[tuple[Any, ...], list[int]] = defaultdict(list)
    for index, column in enumerate(columns):
        groups[column[1:-1]].append(index)
    for given, indices in groups.items():
        lines = _lines(rows, given)
        if ages := [found for index in indices if (found := columns[index].ages)]:
            yield Block(lines, ages, values[:, indices], np.broadcast_to(numbers[:, None], (len(rows), len(ages))))
        else:
            for index in indices:
                yield from _pivoted(lines, rows, values[:, index], numbers)


def unit_in(title: str) -> int:
    """The people that a figure of 1 stands for."""
    return 1000 if re.search(r"(?<![0-9万口])(?:1,?000人|千人)(?![あ当対以未町塚])|\((?:in)?thousands\)", title) else 1


def read_population(
    sheet: Sheet,
    rows: Sequence[Label],
    columns: Sequence[Label],
    out: Reading,
    parents: Mapping[str, str],
    unit: int = 1,
) -> None:
    """Add the table's people, checked against its totals. `parents` names the row that each area's is part of.

    Figures in a larger `unit` are rounded, to that unit or to persons.
    """
    found = list(blocks(sheet, rows, columns, out))
    rounding = 0
    if unit != 1:
        found = [block._replace(values=(block.values * unit).round(6)) for block in found]
        rounding = 1 if any(np.nan_to_num(block.values % unit).any() for block in found) else unit
    profiles = Profiles(out, rounding)
    for block in found:
        profiles.add(block)
    profiles.finish(parents)
