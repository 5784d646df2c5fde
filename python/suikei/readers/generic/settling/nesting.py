"""Finding the rows that are the sum of their neighbours, whether they stand before them or after."""

import bisect
import itertools
import re
from collections.abc import Sequence

import numpy as np

from suikei.readers.generic.area_words import CHOME, breadth
from suikei.readers.generic.settling.entries import Entry
from suikei.readers.generic.settling.tallies import EXACT
from suikei.readers.parsing.names import loose

DEEPEST = 6
CLOSE = 0.02  # the share of its people by which a total that its name shows to be one may be off

_FEWEST_PEOPLE = 20  # with fewer, or in fewer age groups, a row may equal its neighbours by chance
_FEWEST_GROUPS = 5
_HIDDEN_SHARE = 0.05
_BLOCK = re.compile(rf"\W?{CHOME.pattern}")

Match = tuple[Entry, list[Entry]]


def is_block_of(child: Entry, parent: Entry) -> bool:
    """Whether a name is another's with a 丁目."""
    name, stem = loose(child.name), loose(parent.name)
    return bool(stem) and name.startswith(stem) and _BLOCK.fullmatch(name, len(stem)) is not None


def _is_named_above(parent: Entry, child: Entry) -> bool:
    if parent.is_total or (parent.name.endswith("計") and not breadth(child.name)):
        return True
    return breadth(parent.name) > breadth(child.name) or is_block_of(child, parent)


def is_telling(parent: Entry, child: Entry) -> bool:
    """Whether figures that add up can be no accident. Made-up ones that are multiples of one profile always add up."""
    is_rich = parent.people >= _FEWEST_PEOPLE and int(np.count_nonzero(parent.vector)) >= _FEWEST_GROUPS
    return is_rich and not np.allclose(child.vector * parent.vector.sum(), parent.vector * child.vector.sum())


def is_sum(parent: Entry, vector: np.ndarray, people: float, withheld: float) -> bool:
    """Whether some areas have just its people, at every age that they show."""
    gap = abs(parent.vector - vector).sum()
    return bool(abs(parent.people - people) < EXACT and gap <= withheld + parent.withheld + EXACT)


def is_near(parent: Entry, vector: np.ndarray, withheld: float, *, has_uncounted: bool) -> bool:
    """Whether some areas have its people but for a slip, or but for those who are hidden."""
    gap = parent.vector - vector
    if has_uncounted and gap.min() >= -EXACT:
        return bool(gap.sum() <= parent.people / 2)
    return bool(
        abs(gap).sum() <= withheld + max(CLOSE * parent.people, 2 * parent.block.caption.unit * parent.is_total)
    )


class _Stack:
    """The areas so far that nothing has taken in, with running sums, so that any last few are summed at once."""

    def __init__(self, size: int, width: int) -> None:
        self.entries: list[Entry] = []
        self.people, self.withheld, self.uncounted, self.totals = [0.0], [0.0], [0], [0]
        self.vectors = np.zeros((size + 1, width))

    def push(self, entry: Entry, *, is_parent: bool) -> None:
        np.add(self.vectors[len(self.entries)], entry.vector, out=self.vectors[len(self.entries) + 1])
        self.entries.append(entry)
        self.people.append(self.people[-1] + entry.people)
        self.withheld.append(self.withheld[-1] + entry.withheld)
        self.uncounted.append(self.uncounted[-1] + entry.is_uncounted)
        self.totals.append(self.totals[-1] + (entry.is_total and not is_parent and entry.people > 0))

    def pop_from(self, start: int) -> list[Entry]:
        taken = self.entries[start:]
        del self.entries[start:]
        for sums in (self.people, self.withheld, self.uncounted, self.totals):
            del sums[start + 1 :]
        return taken

    def _fits(self, parent: Entry, start: int, *, is_exact: bool, needs_name: bool) -> bool:
        people, withheld = self.people[-1] - self.people[start], self.withheld[-1] - self.withheld[start]
        has_uncounted = self.uncounted[-1] > self.uncounted[start]
        if self.totals[-1] > self.totals[start] or not people:
            return False
        if abs(people - parent.people) > (EXACT if is_exact else parent.people / (2 if has_uncounted else 10)):
            return False
        # Areas with no one say nothing, so the nearest that has people speaks for that end.
        far, near = self.entries[start], self.entries[bisect.bisect_left(self.people, self.people[-1]) - 1]
        is_named = _is_named_above(parent, far) and _is_named_above(parent, near)
        if not is_named and (needs_name or far is near or not (is_exact or has_uncounted)):
            return False
        vector = self.vectors[len(self.entries)] - self.vectors[start]
        if is_exact:
            is_shown = 2 * (withheld + parent.withheld) < parent.people
            return is_sum(parent, vector, people, withheld) and (is_named or (is_shown and is_telling(parent, far)))
        if far is near and not (has_uncounted or parent.is_total):
            return False
        is_small = parent.people - people <= _HIDDEN_SHARE * parent.people and (parent.vector >= vector).all()
        return is_near(parent, vector, withheld, has_uncounted=has_uncounted) and (
            is_named or (is_small and is_telling(parent, far))
        )

    def start_of_parts(self, parent: Entry, *, is_exact: bool, needs_name: bool) -> int | None:
        """Where the last few areas begin that make up `parent`."""
        target = self.people[-1] - parent.people
        above = bisect.bisect_right(self.people, target + EXACT)
        options = [above - 1] if is_exact else [above - 1, above]
        if not is_exact and 0 < above < len(self.people):
            options[1] = bisect.bisect_right(self.people, self.people[above]) - 1
            options.sort(key=lambda start: abs(self.people[start] - target))
        for start in options:
            if 0 <= start < len(self.entries) and self._fits(parent, start, is_exact=is_exact, needs_name=needs_name):
                while start and not (before := self.entries[start - 1]).people and not before.is_total:
                    if not _is_named_above(parent, before):
                        break
                    start -= 1
                return start
        return None


def _matches(entries: Sequence[Entry], *, is_exact: bool, only_totals: bool) -> list[Match]:
    """Each entry that sums up those just before it, with them."""
    stack = _Stack(len(entries), len(entries[0].vector))
    found = []
    depths: dict[Entry, int] = {}
    for entry in entries:
        is_parent = bool(entry.children)
        if entry.people and not is_parent and (entry.is_total or not only_totals):
            start = stack.start_of_parts(entry, is_exact=is_exact, needs_name=only_totals)
            if start is not None and depths.get(stack.entries[-1], stack.entries[-1].depth) < DEEPEST:
                found.append((entry, parts := stack.pop_from(start)))
                depths[entry] = 1 + max(depths.get(part, part.depth) for part in parts)
                is_parent = True
        stack.push(entry, is_parent=is_parent)
    return found


def adopt(parent: Entry, children: Sequence[Entry]) -> None:
    parent.children = list(children)
    parent.depth = 1 + max((child.depth for child in children), default=-1)


def _apply(entries: Sequence[Entry], matches: Sequence[Match]) -> list[Entry]:
    for parent, children in matches:
        adopt(parent, children)
    taken = {child for _, children in matches for child in children}
    return [entry for entry in entries if entry not in taken]


def _scattered_blocks(entries: Sequence[Entry]) -> list[Match]:
    """Towns that are the sum of their 丁目, wherever those stand."""
    blocks: dict[str, list[Entry]] = {}
    for entry in entries:
        if entry.name.endswith("丁目") and not entry.children:
            blocks.setdefault(loose(re.sub(f"{_BLOCK.pattern}$", "", entry.name)), []).append(entry)
    found = []
    for entry in entries if blocks else ():
        parts = (
            blocks.get(loose(entry.name), ())
            if entry.people and not entry.children and not entry.name.endswith("丁目")
            else ()
        )
        if parts and is_sum(entry, *summed(parts)):
            found.append((entry, blocks.pop(loose(entry.name))))
    return found


def summed(entries: Sequence[Entry]) -> tuple[np.ndarray, float, float]:
    """The vector, the people and the withheld of some entries together."""
    vector = np.sum([entry.vector for entry in entries], axis=0)
    return vector, sum(entry.people for entry in entries), sum(entry.withheld for entry in entries)


def nest(entries: Sequence[Entry], *, only_totals: bool) -> list[Entry]:
    """Put entries under those that sum them up, and return the rest. Exact sums go first, then the near ones."""
    roots = list(entries)
    if not only_totals:
        roots = _apply(roots, _scattered_blocks(roots))
    for _ in range(2 * DEEPEST):
        for is_exact in (True, False) if len(roots) > 1 else ():
            after = _matches(roots, is_exact=is_exact, only_totals=only_totals)
            before = _matches(roots[::-1], is_exact=is_exact, only_totals=only_totals)
            before = [(parent, children[::-1]) for parent, children in before]
            if matches := max(before, after, key=lambda found: sum(len(children) for _, children in found)):
                roots = _apply(roots, matches)
                break
        else:
            break
    return roots


def loose_totals(roots: Sequence[Entry], whole: Entry | None) -> list[Match]:
    """The areas that each subtotal would seem to be of, though they do not add up to it."""
    rest = [entry for entry in roots if entry is not whole]
    is_leading = bool(rest) and rest[0].is_total and not rest[-1].is_total
    found: list[Match] = []
    run: list[Entry] = []
    for entry in rest[::-1] if is_leading else rest:
        if (
            entry.is_total
            and not entry.children
            and entry.people / 2 <= sum(each.people for each in run) <= 2 * entry.people
            and run
        ):
            found.append((entry, run[::-1] if is_leading else run))
        if entry.is_total:
            run = []
        else:
            run.append(entry)
    return found


def twins(entries: Sequence[Entry]) -> list[Match]:
    """Neighbours with the same figures: a group of one area, listed before it."""
    found: list[Match] = []
    for first, second in itertools.pairwise(entries):
        is_free = first.people and not first.children and not (found and found[-1][1][0] is first)
        if is_free and is_sum(first, second.vector, second.people, second.withheld):
            found.append((first, [second]))
    return found
