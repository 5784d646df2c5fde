"""One line's figures sorted out: the finest ages that fit together, unknown ages, subtotals and the total."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from suikei.readers.generic.blocks import Line
from suikei.readers.parsing.ages import OLDEST, TOTAL, UNKNOWN, Ages, is_narrow

EXACT = 1e-6

_OLD_AGE = 65  # from here on, broad groups may be joined into the open one
_RARE_AGE = 95  # from here on, tables leave out the ages that no one has
_LOWEST_CLOSED_TOP = 99


class Shape(NamedTuple):
    """Where the figures of a line stand. The open group is the sum of those in `top` less that of those in `less`."""

    ages: tuple[Ages, ...]
    picks: np.ndarray
    top: list[int]
    less: list[int]
    subtotals: np.ndarray
    spans: np.ndarray  # for each subtotal, the first of `ages` that it holds and the first that it does not
    unknown: int | None
    totals: list[int]


def _regrouped(labels: Sequence[Ages]) -> list[Ages]:
    """Groups that are labelled by their first age alone: 0, 5, 10 or 0～, 5～, 10～."""
    starts = sorted({label.first for label in labels if label.first is not None and label.first >= 0})
    is_by_start = all(label.last in (None, label.first) for label in labels)
    if not is_by_start or len(starts) < 10 or starts != list(range(0, 5 * len(starts), 5)):
        return list(labels)
    return [
        Ages(label.first, None if label.first == starts[-1] else label.first + 4)
        if label.first is not None and label.first >= 0
        else label
        for label in labels
    ]


def _finest(groups: Sequence[Ages]) -> list[Ages]:
    """Those of some closed groups that cover the most years without overlap, and of such choices the most groups."""
    ending: dict[int, list[Ages]] = {}
    for group in groups:
        ending.setdefault((group.last or 0) + 1, []).append(group)
    best: list[tuple[int, int, Ages | None]] = [(0, 0, None)]
    for end in range(1, max(ending, default=0) + 1):
        options = [(best[each.first or 0], each) for each in ending.get(end, ())]
        scores = [(before[0] + end - (each.first or 0), before[1] + 1, each) for before, each in options]
        best.append(max([(*best[-1][:2], None), *scores], key=lambda score: score[:2]))
    chosen, end = [], len(best) - 1
    while end:
        last = best[end][2]
        chosen += [last] if last else []
        end = (last.first or 0) if last else end - 1
    return chosen[::-1]


@lru_cache(maxsize=1 << 10)
def shape_of(raw: tuple[Ages, ...]) -> Shape:
    labels = _regrouped(raw)
    spots = {label: at for at, label in reversed(list(enumerate(labels))) if label not in (TOTAL, UNKNOWN)}
    closed = [group for group in spots if group.last is not None]
    ages = _finest([group for group in closed if is_narrow(group)])
    end = (ages[-1].last or 0) + 1 if ages else 0
    opens = sorted(group.first or 0 for group in spots if group.last is None)
    broad = _finest([group for group in closed if (group.first or 0) >= end])
    start = next((first for first in opens if first > ((broad[-1].last or 0) if broad else end - 1)), None)
    top, less = [], []
    if end in opens:
        start, top = end, [spots[Ages(end, None)]]
    elif start is not None:
        top = [spots[Ages(start, None)]]
        if end >= _OLD_AGE and sum((each.last or 0) + 1 - (each.first or 0) for each in broad) == start - end:
            start, top = end, top + [spots[group] for group in broad]
        else:
            ages += broad
    elif within := [first for first in opens if any(group.first == first for group in ages)]:
        if end <= OLDEST:
            start, top = end, [spots[Ages(within[-1], None)]]
            less = [spots[group] for group in ages if (group.first or 0) >= within[-1]]
    else:
        ages += broad
    picks = [spots[group] for group in ages] + top[:1]
    ages += [Ages(start, None)] if top else []
    starts = {group.first: nth for nth, group in enumerate(ages)}
    ends = {group.last: nth + 1 for nth, group in enumerate(ages)}
    used = set(picks)
    sums = {
        at: (starts[each.first], ends[each.last])
        for each, at in spots.items()
        if at not in used and each.first in starts and each.last in ends
    }
    return Shape(
        tuple(ages),
        np.array(picks, int),
        top,
        less,
        np.array(list(sums), int),
        np.array(list(sums.values()), int).reshape(-1, 2).T,
        labels.index(UNKNOWN) if UNKNOWN in labels else None,
        [at for at, label in enumerate(labels) if label == TOTAL],
    )


@dataclass(slots=True)
class Tally:
    """The people of one area, date and sex. `total` is NaN where none is printed."""

    ages: tuple[Ages, ...]
    counts: np.ndarray
    rows: np.ndarray
    unknown: float
    total: float
    row: int
    has_hidden: bool
    has_blanks: bool = False
    known: float = 0  # the people of known age
    mismatches: list[tuple[int, float, float]] = field(default_factory=list)  # row, sum and subtotal

    @property
    def summed(self) -> float:
        return self.known + self.unknown

    @property
    def people(self) -> float:
        return self.summed if math.isnan(self.total) else self.total

    @property
    def is_withheld(self) -> bool:
        """Whether it has people and shows no one's age."""
        return not self.known and bool(self.ages) and (self.people > 0 or (self.has_hidden and self.total != 0))

    @property
    def is_empty(self) -> bool:
        return math.isnan(self.total) and not self.summed and not self.has_hidden and bool(np.isnan(self.counts).all())


def tally_of(line: Line) -> Tally:
    shape, values = shape_of(line.ages), line.values
    counts = values[shape.picks]
    if len(shape.top) > 1 or shape.less:
        counts[-1] = max(np.nansum(values[shape.top]) - np.nansum(values[shape.less]), 0)
    known = float(counts.sum())
    has_blanks = math.isnan(known)
    filled = np.nan_to_num(counts) if has_blanks else counts
    known = float(filled.sum()) if has_blanks else known
    mismatches = []
    if len(shape.subtotals):
        running = np.append(0, filled.cumsum())
        sums, printed = running[shape.spans[1]] - running[shape.spans[0]], values[shape.subtotals]
        is_veiled = line.has_hidden & np.isnan(counts[shape.spans[0]]) & (printed == 0)
        for nth in np.flatnonzero((abs(sums - printed) > EXACT) | is_veiled).tolist():
            at, within = shape.subtotals[nth], slice(*shape.spans[:, nth])
            if not np.isnan(counts[within]).any():
                mismatches.append((int(line.rows[at]), float(sums[nth]), float(printed[nth])))
            elif (printed[nth] > sums[nth] or line.has_hidden) and (
                is_narrow(line.ages[at]) or (line.ages[at].first or 0) >= _RARE_AGE
            ):
                shown = np.setdiff1d(np.arange(len(values)), shape.picks[within])  # the group stands in for its ages
                return tally_of(
                    replace(
                        line, ages=tuple(line.ages[each] for each in shown), values=values[shown], rows=line.rows[shown]
                    )
                )
    unknown = 0 if shape.unknown is None or math.isnan(values[shape.unknown]) else float(values[shape.unknown])
    total, row = math.nan, int(line.rows[0])
    if shape.totals:
        at = max(shape.totals, key=lambda each: values[each] if values[each] >= 0 else -1)
        if len(shape.totals) == 1 or values[at] >= 0.9 * known:  # else they are all subtotals
            total, row = float(values[at]), int(line.rows[at])
    has_hidden = line.has_hidden and (has_blanks or not known or len(shape.top) > 1 or bool(shape.less))
    return Tally(
        shape.ages, counts, line.rows[shape.picks], unknown, total, row, has_hidden, has_blanks, known, mismatches
    )


@lru_cache(maxsize=1 << 10)
def _without_gaps(ages: tuple[Ages, ...], width: int, top: int) -> tuple[tuple[Ages, ...], list[int], int | None]:
    """The groups from 0 to an open one, where the given ones stand among them, and the first age that was missing."""
    whole: list[Ages] = []
    spots, missing, age = [], [], 0
    is_closed = ages[-1].last is not None and ages[-1].last < _LOWEST_CLOSED_TOP
    for group in (*ages, *([Ages(max(top, (ages[-1].last or 0) + 1), None)] if is_closed else [])):
        while age < (group.first or 0):
            missing.append(age)
            whole.append(Ages(age, min(age // width * width + width, group.first or 0) - 1))
            age = (whole[-1].last or 0) + 1
        spots.append(len(whole))
        whole.append(group)
        age = OLDEST if group.last is None else group.last + 1
    return tuple(whole), spots[: len(ages)], min(missing, default=whole[-1].first if is_closed else None)


def is_complete(tally: Tally) -> bool:
    return bool(tally.ages) and _without_gaps(tally.ages, 5, 0)[2] is None


def fill_gaps(tally: Tally, width: int, top: int, *, is_sparse: bool) -> bool:
    """Add with no one the ages that a line leaves out, if its total or the table's habit shows that they are empty."""
    whole, spots, missing = _without_gaps(tally.ages, width, top)
    is_rare = missing is not None and missing >= _RARE_AGE and (tally.ages[-1].last or OLDEST) >= _LOWEST_CLOSED_TOP
    if missing is None or not (
        abs(tally.total - tally.summed) < EXACT or is_rare or (is_sparse and math.isnan(tally.total))
    ):
        return False
    counts, rows = np.zeros(len(whole)), np.full(len(whole), tally.row)
    counts[spots], rows[spots] = tally.counts, tally.rows
    tally.ages, tally.counts, tally.rows = whole, counts, rows
    return True


def added(tallies: Sequence[Tally]) -> Tally:
    """The sum of several, such as the Japanese and the foreigners, in the age groups that they share."""
    aged = [tally for tally in tallies if tally.ages]
    starts = sorted(set.intersection(*({group.first or 0 for group in tally.ages} for tally in aged))) if aged else []
    first = aged[0] if aged else tallies[0]
    if all(tally.ages == first.ages for tally in aged) or not starts:
        ages, starts = first.ages, [group.first or 0 for group in first.ages]
    else:
        ages = tuple(Ages(start, end and end - 1) for start, end in zip(starts, [*starts[1:], None], strict=True))
    counts = np.zeros(len(ages))
    for tally in aged:
        bins = np.searchsorted(starts, [group.first or 0 for group in tally.ages], "right") - 1
        counts += np.bincount(bins.clip(0), np.nan_to_num(tally.counts), len(ages))
    is_printed = not all(math.isnan(tally.total) for tally in tallies)
    return Tally(
        ages,
        counts,
        first.rows if ages == first.ages else np.full(len(ages), first.row),
        sum(tally.unknown for tally in tallies),
        sum(tally.people for tally in tallies) if is_printed else math.nan,
        first.row,
        any(tally.has_hidden for tally in tallies),
        known=float(counts.sum()),
        mismatches=[each for tally in tallies for each in tally.mismatches],
    )
