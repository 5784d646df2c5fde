"""Where areas add up to more than their printed total: finding the rows that count people a second time."""

import bisect
import itertools
from collections.abc import Iterator, Sequence

import numpy as np

from suikei.readers.generic.settling.entries import Entry
from suikei.readers.generic.settling.nesting import adopt, is_sum, summed, twins
from suikei.readers.generic.settling.tallies import EXACT

_MOST_LISTS = 6  # such as by town, by school district and by branch office
_MOST_TRIED = 20  # rows with the same number of people


class _Sums:
    """Running sums over some entries."""

    def __init__(self, entries: Sequence[Entry]) -> None:
        self.people = [0.0, *itertools.accumulate(entry.people for entry in entries)]
        self.withheld = [0.0, *itertools.accumulate(entry.withheld for entry in entries)]
        self.vectors = np.vstack([np.zeros_like(entries[0].vector), *(entry.vector for entry in entries)]).cumsum(
            axis=0
        )

    def end_of(self, whole: Entry, start: int) -> int | None:
        """Where the run ends that begins at `start` and makes up `whole`."""
        end = bisect.bisect_right(self.people, self.people[start] + whole.people + EXACT) - 1
        people = self.people[end] - self.people[start]
        if end <= start or abs(people - whole.people) > EXACT:
            return None
        vector, withheld = self.vectors[end] - self.vectors[start], self.withheld[end] - self.withheld[start]
        return end if is_sum(whole, vector, people, withheld) else None


def _runs(wholes: Iterator[Entry], entries: Sequence[Entry]) -> list[list[Entry]] | None:
    """The entries cut into runs that make up each of `wholes` in turn, if they can be."""
    sums, runs, start = _Sums(entries), [], 0
    while start < len(entries):
        whole = next(wholes, None)
        end = None if whole is None else sums.end_of(whole, start) if whole.people else start
        if end is None:
            return None
        runs.append(list(entries[start:end]))
        start = end
    return runs


def _leaves(entries: Sequence[Entry]) -> int:
    return sum(not each.children for entry in entries for each in entry.walk())


def _breakdowns(whole: Entry, entries: Sequence[Entry]) -> tuple[list[Entry], list[Entry]] | None:
    """The same people listed over again, in other areas. The finest list is kept, under the others if it fits them."""
    lists = _runs(itertools.repeat(whole), entries)
    if not lists:
        return None
    kept, *others = sorted(lists, key=_leaves, reverse=True)
    left_out = []
    for groups in others:
        runs = None if any(group.children for group in groups) else _runs(iter(groups), kept)
        if runs and len(groups) < len(kept):
            for group, run in zip(groups, runs, strict=False):
                adopt(group, run)
            kept = groups
        else:
            left_out += groups
    return kept, left_out


def _repeats(excess: Entry, entries: Sequence[Entry]) -> Iterator[list[Entry]]:
    """Choices of rows that might make up the excess: neighbours, parts of the row above, and pairs."""
    sums = _Sums(entries)
    for start, entry in enumerate(entries):
        if entry.people and (end := sums.end_of(excess, start)):
            yield list(entries[start:end])
    small = [entry for entry in entries if entry.people and (entry.vector <= excess.vector + EXACT).all()]
    possible = set(small)
    within, host = [], entries[0]
    for entry in entries[1:]:
        if entry in possible and (entry.vector <= host.vector).all():
            within.append(entry)
        else:
            host = entry
    yield from (choice for choice in (within, small) if choice)
    by_people: dict[float, list[Entry]] = {}
    for entry in small:
        yield from ([other, entry] for other in by_people.get(excess.people - entry.people, ())[:_MOST_TRIED])
        by_people.setdefault(entry.people, []).append(entry)


def reconcile(whole: Entry, entries: Sequence[Entry]) -> tuple[list[Entry], list[Entry]]:
    """The entries that make up `whole`, and those to leave out. All are kept if no choice of them adds up."""
    if not entries or not whole.people:
        return list(entries), []
    vector, people, withheld = summed(entries)
    if people <= whole.people + EXACT:
        return list(entries), []
    excess = Entry(whole.where, whole.block, whole.row, "", people=people - whole.people, vector=vector - whole.vector)
    excess.withheld = withheld + whole.withheld
    pairs = twins(entries)
    if pairs and is_sum(excess, *summed([first for first, _ in pairs])):
        for first, second in pairs:
            adopt(first, second)
        inner = {second[0] for _, second in pairs}
        return [entry for entry in entries if entry not in inner], []
    if found := _breakdowns(whole, entries):
        return found
    for choice in _repeats(excess, entries):
        if len(choice) < len(entries) and is_sum(excess, *summed(choice)):
            chosen = set(choice)
            return [entry for entry in entries if entry not in chosen], [entry for entry in choice if entry.people]
    return list(entries), []


def unprinted_total(entries: Sequence[Entry]) -> Entry | None:
    """Where no total is printed, but several lists in a row hold the same people: the total of any of them."""
    sums, first = _Sums(entries), entries[0]
    for lists in range(min(_MOST_LISTS, len(entries) // 2), 1, -1):
        total = Entry(first.where, first.block, first.row, "")
        total.people, total.vector = sums.people[-1] / lists, sums.vectors[-1] / lists
        if total.people and sums.end_of(total, 0):
            return total
    return None
