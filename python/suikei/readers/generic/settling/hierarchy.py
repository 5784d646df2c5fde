"""The hierarchy of one occasion's entries: the reading under which the file adds up."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from enum import IntEnum

from suikei.readers.generic.area_words import WHOLE_WORDS, breadth, fits_code
from suikei.readers.generic.blocks import Where
from suikei.readers.generic.settling.entries import SEXES, Entry
from suikei.readers.generic.settling.excess import reconcile, unprinted_total
from suikei.readers.generic.settling.nesting import (
    adopt,
    is_block_of,
    is_near,
    is_sum,
    is_telling,
    loose_totals,
    nest,
    summed,
)
from suikei.readers.generic.settling.tallies import EXACT
from suikei.readers.parsing.cells import key
from suikei.readers.parsing.names import forms


class Claim(IntEnum):
    """How far an entry's name says that it is the whole: not at all, by its ending, or by being the whole's name."""

    NONE, FITS, SURE = range(3)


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
    counts: Counter[object] = Counter(keys)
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


def _adds_up(total: Entry | None, areas: Sequence[Entry]) -> bool:
    return total is not None and bool(areas) and is_sum(total, *summed(areas))


def _holds(whole: Entry, others: Sequence[Entry], claim: Claim, *, trusts_sums: bool) -> bool:
    """Whether the largest entry is the total of the others, by its name and its figures together."""
    is_word = _is_whole_word(whole)
    if not others:
        is_one_block = claim >= Claim.FITS and not whole.block.is_listed
        return bool(whole.children) or whole.is_total or claim == Claim.SURE or is_one_block
    is_widest = breadth(whole.name) > max(1, *(breadth(entry.name) for entry in others))
    if whole.children:  # and yet there are others, so it may be one of several subtotals
        has_rival = any(entry.is_total and entry.label == whole.label for entry in others)
        return not has_rival and ((is_word and whole.label != "計") or (claim > Claim.NONE and is_widest))
    vector, people, withheld = summed(others)
    if is_word or (claim > Claim.NONE and (whole.is_total or is_widest)):
        return True
    is_close = is_near(whole, vector, withheld, has_uncounted=any(entry.is_uncounted for entry in others))
    if claim == Claim.SURE:
        return is_close or (breadth(whole.name) > 0 and people < 1.1 * whole.people)
    is_plain = len(others) > 1 and is_telling(whole, others[0])
    if claim == Claim.FITS:
        return is_plain and is_close
    return ((is_plain and trusts_sums) or whole.is_total) and is_sum(whole, vector, people, withheld)


def _beyond(entries: Sequence[Entry]) -> set[Entry]:
    """Totals of more than a group, which stand among its rows only because they come last."""
    people = sum(entry.people for entry in entries if not entry.is_total)
    is_closed = any(entry.is_total and abs(entry.people - people) < EXACT for entry in entries)
    most = people + EXACT if is_closed else people * (2 if any(entry.is_uncounted for entry in entries) else 1.1)
    return {entry for entry in entries if people and entry.people > most and _is_whole_word(entry)}


class _Builder:
    def __init__(self, tree: Tree, *, only_totals: bool) -> None:
        self._tree = tree
        self._only_totals = only_totals

    def _reconciled(self, whole: Entry, entries: Sequence[Entry]) -> list[Entry]:
        kept, extras = (list(entries), []) if self._only_totals else reconcile(whole, entries)
        self._tree.extras += extras
        return kept

    def _whole(self, roots: Sequence[Entry], claim: Callable[[Entry], Claim]) -> Entry | None:
        most = max(entry.people for entry in roots)
        largest = (entry for entry in roots if entry.people == most)
        whole = max(largest, key=lambda entry: (bool(entry.children), claim(entry), entry.is_total))
        others = [each for each in roots if each is not whole and each.people and (each.children or not each.is_total)]
        is_whole = (most or len(roots) == 1) and _holds(whole, others, claim(whole), trusts_sums=not self._only_totals)
        return whole if is_whole else None

    def level(
        self, entries: Sequence[Entry], depth: int, claim: Callable[[Entry], Claim]
    ) -> tuple[Entry | None, list[Entry]]:
        """The whole of some entries whose first `depth` groups are the same, and the areas just below it."""
        roots = nest(self._grouped(entries, depth), only_totals=self._only_totals)
        whole = self._whole(roots, claim) if roots else None
        taken = set()
        for subtotal, run in loose_totals(roots, whole):
            adopt(subtotal, self._reconciled(subtotal, run))
            taken.update(run)
        tops = []
        for entry in roots:
            if entry is whole:
                tops += entry.children
            elif entry.is_total and not entry.children:
                is_copy = not entry.people or (whole and entry.people == whole.people)
                self._tree.strays += [] if is_copy else [entry]
            elif entry not in taken:
                tops.append(entry)
        if whole is None:
            total = unprinted_total(tops) if len(tops) > 3 and not self._only_totals else None
            return None, self._reconciled(total, tops) if total and is_telling(total, tops[0]) else tops
        tops = self._reconciled(whole, tops)
        while len(tops) == 1 and tops[0].people == whole.people and not tops[0].where.code:  # the whole, twice over
            if tops[0].name and claim(tops[0]) < (Claim.SURE if tops[0].block.is_listed else Claim.FITS):
                break
            if whole.name and tops[0].name and not tops[0].children:
                break
            whole, tops = tops[0] if tops[0].name and tops[0].tallies else whole, tops[0].children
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
        for name_or_entry, found in members.items():
            result += self._group(name_or_entry, found, depth + 1) if isinstance(name_or_entry, str) else found
        return result

    def _group(self, name: str, entries: list[Entry], depth: int) -> list[Entry]:
        """The group's entry, and after it any total of more than the group."""
        beyond = _beyond(entries)
        inside = [entry for entry in entries if entry not in beyond]
        whole, tops = self.level(inside, depth, lambda entry: Claim.SURE if entry.name == name else Claim.NONE)
        if whole and whole.name not in ("", name):
            adopt(whole, tops)
            tops = [whole]
            whole = None
        if whole is None and tops:
            whole = Entry(Where((name,)), entries[0].block, entries[0].row, name)
            whole.vector, whole.people, whole.withheld = summed(tops)
        if whole:
            whole.name = name
            whole.is_total &= bool(tops)
            adopt(whole, tops)
        return [*([whole] if whole else []), *(entry for entry in entries if entry in beyond)]


def _claim(entry: Entry, city: str | None, known: set[str]) -> Claim:
    if not entry.name:
        return Claim.NONE
    if not known.isdisjoint(forms(entry.name)) or (city and entry.where.code[:5] == city and len(entry.where.code) < 7):
        return Claim.SURE
    if city:
        return Claim.FITS if fits_code(entry.name, city) else Claim.NONE
    is_government = breadth(entry.name) > 1 or entry.name.endswith(("町", "村"))
    return Claim.FITS if entry.is_total and is_government else Claim.NONE


def build_tree(entries: Sequence[Entry], city: str | None, titles: Sequence[str], *, is_coded: bool) -> Tree:
    """`titles` are names given to the file's whole area. `is_coded` if codes already tell which area is in which."""
    tree = Tree()
    known = {form for title in titles for form in forms(title)}

    def claim(entry: Entry) -> Claim:
        return Claim.NONE if is_coded else _claim(entry, city, known)

    def areas(among: Sequence[Entry]) -> list[Entry]:
        return [entry for entry in among if not entry.is_total and entry is not total]

    most = max(entry.people for entry in entries)
    total = next((entry for entry in entries if entry.people == most and (entry.is_total or claim(entry))), None)
    if not _adds_up(total, areas(entries)):
        tree.parts = [entry for entry in entries if entry.where.is_part]
    rest = _once([entry for entry in entries if not (tree.parts and entry.where.is_part)], tree)
    builder = _Builder(tree, only_totals=is_coded or _adds_up(total, areas(rest)))
    whole, tree.tops = builder.level(rest, 0, claim)
    if whole and whole.name and claim(whole) < Claim.SURE:
        has_blocks = any(is_block_of(top, whole) for top in tree.tops)
        is_district = not city or breadth(whole.name) == 1 or bool(whole.where.code)
        if has_blocks or (is_district and not claim(whole)):
            adopt(whole, tree.tops)
            whole.is_total &= bool(tree.tops)
            tree.tops = [whole]
            whole = None
    for entry in (each for top in tree.tops for each in top.walk()):
        if entry.name.endswith("計") and any(not child.name.startswith(entry.name) for child in entry.children):
            entry.name, entry.is_total = entry.name.removesuffix("計").strip(), True
    tree.whole = whole
    if whole:
        whole.children = tree.tops
    return tree
