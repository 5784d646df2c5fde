"""The hierarchy of one occasion's entries: the reading under which the file adds up."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

from suikei.readers.generic.area_words import WHOLE_WORDS, breadth, fits_code
from suikei.readers.generic.blocks import Where
from suikei.readers.generic.settling.entries import SEXES, Entry
from suikei.readers.generic.settling.excess import halves, reconcile
from suikei.readers.generic.settling.nesting import adopt, is_near, is_sum, is_telling, loose_totals, nest, summed
from suikei.readers.generic.settling.tallies import EXACT
from suikei.readers.parsing.cells import key
from suikei.readers.parsing.names import forms


@dataclass
class Tree:
    """`whole` is the entry for all of the file's area, if it has one, and `tops` are the areas just below."""

    whole: Entry | None = None
    tops: list[Entry] = field(default_factory=list)
    parts: list[Entry] = field(default_factory=list)  # left out: they are marked as parts of other rows
    extras: list[Entry] = field(default_factory=list)  # left out: the total holds them once already
    repeats: list[Entry] = field(default_factory=list)  # left out: the same name and figures stand elsewhere
    strays: list[Entry] = field(default_factory=list)  # left out: totals that no rows add up to

    @property
    def printed(self) -> float:
        """The people of the whole, or else the sum of the areas' own totals. 0 if the file prints no totals."""
        tops = [self.whole] if self.whole else self.tops
        has_total = any(
            (entry.children and entry.tallies) or any(not math.isnan(tally.total) for tally in entry.tallies.values())
            for top in tops
            for entry in top.walk()
        )
        return sum(top.people for top in tops) if has_total else 0

    def walk(self) -> list[Entry]:
        return [*([self.whole] if self.whole else []), *(each for top in self.tops for each in top.walk())]


def _is_whole_word(entry: Entry) -> bool:
    return (
        entry.is_total
        and not entry.name
        and (not entry.where.names or key(entry.where.names[-1]).strip("()【】") in WHOLE_WORDS)
    )


def _groups(entry: Entry) -> tuple[str, ...]:
    names = entry.where.names[:-1]
    group = entry.block.group
    return (group, *names) if group and group not in names else names


def _detail(entry: Entry) -> tuple[bool, int]:
    return entry.tallies.keys() >= set(SEXES), len(entry.counted[0].ages)


def _once(entries: Sequence[Entry], tree: Tree) -> list[Entry]:
    """Each area once, with its finest figures. One that is also in a summary keeps its place among its parts."""
    keys = [
        (entry.where.code, entry.name, entry.where.names[:-1], entry.people, entry.vector.tobytes())
        if entry.name or entry.where.code or (entry.label != "計" and _is_whole_word(entry))
        else entry
        for entry in entries
    ]
    counts = Counter(keys)
    copies: dict[object, list[tuple[int, Entry]]] = defaultdict(list)
    run: dict[object, Entry] = {}
    for entry, each in zip([*entries, None], [*keys, None], strict=True):
        if (
            counts[each] < 2
            or each in run
            or (run and entry and entry.block.out.sheet != next(iter(run.values())).block.out.sheet)
        ):
            for seen, member in run.items():
                copies[seen].append((len(run), member))
            run = {}
        if entry and counts[each] > 1:
            run[each] = entry
    dropped = set()
    for found in copies.values():
        found = [
            (length, entry)
            for length, entry in found
            if entry.people or entry.block.group in (None, found[0][1].block.group)
        ]
        _, kept = min(found, key=lambda copy: (copy[1].block.group is None, copy[0]))
        finest = max((entry for _, entry in found), key=_detail)
        others = [entry for _, entry in found if entry is not kept]
        tree.repeats += [entry for entry in others if entry.block is kept.block and entry.people and not entry.is_total]
        dropped.update(others)
        kept.households = max(entry.households for _, entry in found)
        if _detail(finest) > _detail(kept):
            kept.tallies, kept.row = finest.tallies, finest.row
            kept.block, kept.where = finest.block, kept.where._replace(names=(*_groups(kept), *kept.where.names[-1:]))
    return [entry for entry in entries if entry not in dropped]


def _adds_up(totals: Sequence[Entry], areas: Sequence[Entry]) -> bool:
    together = summed(areas) if areas else None
    return together is not None and any(is_sum(total, *together) for total in totals)


class _Builder:
    def __init__(self, tree: Tree, *, only_totals: bool) -> None:
        self._tree = tree
        self._only_totals = only_totals

    def _reconciled(self, whole: Entry, entries: Sequence[Entry]) -> list[Entry]:
        kept, extras = (list(entries), []) if self._only_totals else reconcile(whole, entries)
        self._tree.extras += extras
        return kept

    def _whole(self, roots: Sequence[Entry], is_named: Callable[[Entry], bool]) -> Entry | None:
        """The largest entry, if its name or its figures show that it holds the others."""
        whole = max(roots, key=lambda entry: (entry.people, bool(entry.children), is_named(entry), entry.is_total))
        if not whole.people and len(roots) > 1:
            return None
        others = [
            entry for entry in roots if entry is not whole and entry.people and (entry.children or not entry.is_total)
        ]
        if not others:
            return whole if whole.children or whole.is_total or is_named(whole) else None
        vector, people, withheld = summed(others)
        if whole.children:
            is_rival = any(entry.is_total and entry.label == whole.label for entry in others)
            return (
                whole if not is_rival and (is_named(whole) or _is_whole_word(whole)) and whole.label != "計" else None
            )
        if _is_whole_word(whole) or (
            is_named(whole)
            and (whole.is_total or people < 1.1 * whole.people or (len(others) > 1 and _is_reconciled(whole, others)))
        ):
            is_namesake = (
                not whole.is_total
                and not is_near(whole, vector, withheld, has_uncounted=True)
                and not breadth(whole.name)
            )
            return None if is_namesake and people < 1.1 * whole.people else whole
        is_plain = len(others) > 1 and not self._only_totals and is_telling(whole, others[0])
        return whole if (is_plain or whole.is_total) and is_sum(whole, vector, people, withheld) else None

    def level(
        self, entries: Sequence[Entry], depth: int, is_named: Callable[[Entry], bool]
    ) -> tuple[Entry | None, list[Entry]]:
        """The whole of some entries whose first `depth` groups are the same, and the areas just below it."""
        roots = nest(self._grouped(entries, depth), only_totals=self._only_totals)
        whole = self._whole(roots, is_named)
        loose_ones = loose_totals(roots, whole)
        for total, run in loose_ones:
            adopt(total, self._reconciled(total, run))
        taken = {entry for _, run in loose_ones for entry in run}
        tops = []
        for entry in roots:
            if entry is whole:
                tops += entry.children
            elif entry.is_total and not entry.children:
                is_copy = not entry.people or (whole and entry.people == whole.people)
                self._tree.strays += [] if is_copy else [entry]
            elif entry not in taken:
                tops.append(entry)
        if whole:
            tops = self._reconciled(whole, tops)
            while (
                len(tops) == 1
                and (is_named(tops[0]) or not tops[0].name)
                and not tops[0].where.code
                and tops[0].people == whole.people
            ):
                whole, tops = tops[0] if tops[0].name and tops[0].tallies else whole, tops[0].children
        elif len(tops) > 3 and not self._only_totals and (half := halves(tops)) and is_telling(half, tops[0]):
            tops = self._reconciled(half, tops)
        return whole, tops

    def _grouped(self, entries: Sequence[Entry], depth: int) -> list[Entry]:
        """The entries, with one for each group that a column, a caption or a sheet puts some of them in."""
        paths = [_groups(entry) for entry in entries]
        names = {path[depth] for path in paths if len(path) > depth}
        if not names:
            return list(entries)
        members: dict[object, list[Entry]] = {}
        for entry, path in zip(entries, paths, strict=True):
            name = path[depth] if len(path) > depth else entry.name if entry.name in names else None
            members.setdefault(name or entry, []).append(entry)
        result = []
        for name, found in members.items():
            result += self._group(name, found, depth + 1) if isinstance(name, str) else found
        return result

    def _group(self, name: str, entries: list[Entry], depth: int) -> list[Entry]:
        """The group's entry, and any total of more than the group that stood among its rows."""
        most = 1.1 * sum(entry.people for entry in entries if not entry.is_total)
        is_closed = any(
            entry.is_total and not entry.name and abs(1.1 * entry.people - most) < EXACT for entry in entries
        )
        has_hidden = any(entry.is_uncounted for entry in entries)
        beyond = {
            entry
            for entry in entries
            if _is_whole_word(entry)
            and most
            and entry.people > (most / 1.1 + EXACT if is_closed else most * (1 + has_hidden))
        }
        inside = [entry for entry in entries if entry not in beyond]
        whole, tops = self.level(inside, depth, lambda entry: entry.name == name)
        if whole is None and tops:
            vector, people, withheld = summed(tops)
            whole = Entry(
                Where((name,)), entries[0].block, entries[0].row, name, people=people, withheld=withheld, vector=vector
            )
        if whole:
            whole.name = name
            whole.is_total &= bool(tops)
            adopt(whole, tops)
        return [*([whole] if whole else []), *(entry for entry in entries if entry in beyond)]


def _is_reconciled(whole: Entry, others: Sequence[Entry]) -> bool:
    return breadth(whole.name) > max(breadth(entry.name) for entry in others)


def build_tree(entries: Sequence[Entry], city: str | None, titles: Sequence[str], *, is_coded: bool) -> Tree:
    """`titles` are names given to the file's whole area. `is_coded` if codes already tell which area is in which."""
    tree = Tree()
    known = {form for title in titles for form in forms(title)}

    def is_named(entry: Entry) -> bool:
        if not entry.name or is_coded:
            return False
        if not known.isdisjoint(forms(entry.name)) or (
            city and entry.where.code[:5] == city and len(entry.where.code) < 7
        ):
            return True
        return (
            fits_code(entry.name, city)
            if city
            else entry.is_total and (breadth(entry.name) > 1 or entry.name.endswith(("町", "村")))
        )

    totals = [entry for entry in entries if entry.is_total or is_named(entry)]
    totals = sorted(totals, key=lambda entry: -entry.people)[:1]
    areas = [entry for entry in entries if not entry.is_total and entry not in totals]
    if not _adds_up(totals, areas):
        tree.parts = [entry for entry in entries if entry.where.is_part]
    rest = _once([entry for entry in entries if not (tree.parts and entry.where.is_part)], tree)
    if not rest:
        return tree
    is_flat = _adds_up(totals, [entry for entry in rest if not entry.is_total and entry not in totals])
    builder = _Builder(tree, only_totals=is_coded or is_flat)
    whole, tree.tops = builder.level(rest, 0, is_named)
    if whole and not (is_named(whole) or (whole.is_total and not whole.name)):
        is_district = (
            breadth(whole.name) == 1
            or bool(whole.where.code)
            or not city
            or any(c.name.startswith(whole.name) for c in tree.tops)
        )
        if is_district:
            adopt(whole, tree.tops)
            whole, tree.tops = None, [whole]
    for entry in (each for top in tree.tops for each in top.walk()):
        if (
            entry.children
            and entry.name.endswith("計")
            and not all(c.name.startswith(entry.name) for c in entry.children)
        ):
            entry.name, entry.is_total = entry.name.removesuffix("計").strip(), True
    tree.whole = whole
    if whole:
        whole.children = tree.tops
    return tree
