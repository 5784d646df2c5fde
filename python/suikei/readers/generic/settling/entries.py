"""From lines to entries: all that a file says of one area at one date, wherever in the file it stands."""

import datetime as dt
import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from suikei.readers.generic.area_words import total_of
from suikei.readers.generic.blocks import Block, Facts, Line, Where
from suikei.readers.generic.settling.tallies import EXACT, Tally, added, fill_gaps, is_complete, tally_of
from suikei.readers.parsing.ages import Ages, is_narrow
from suikei.readers.parsing.words import BOTH, FOREIGN, JAPANESE
from suikei.readers.reading import Reading

SEXES = ("male", "female")


class Occasion(NamedTuple):
    """The entries of one occasion are held against one another."""

    series: str | None
    basis: str | None
    city: str
    date: dt.date


@dataclass(slots=True, eq=False)
class Entry:
    """An area, a total, or a group that has no figures of its own and so no `tallies`.

    `vector` has its people of known age in five-year groups, and `withheld` those whose ages it does not show.
    """

    where: Where
    block: Block
    row: int
    name: str
    is_total: bool = False
    tallies: dict[str, Tally] = field(default_factory=dict)
    households: float = 0
    people: float = 0
    withheld: float = 0
    is_hidden: bool = False
    vector: np.ndarray = field(default_factory=lambda: np.zeros(0))
    children: list["Entry"] = field(default_factory=list)
    depth: int = 0

    @property
    def is_uncounted(self) -> bool:
        """Whether even its total is hidden."""
        return self.is_hidden and not self.people

    @property
    def label(self) -> str:
        return (self.where.names[-1] if self.where.names else self.name) or self.where.code or "the whole table"

    @property
    def counted(self) -> list[Tally]:
        """The tallies that hold its people, each once."""
        return [self.tallies[sex] for sex in SEXES if sex in self.tallies] or list(self.tallies.values())

    def walk(self) -> Iterator["Entry"]:
        yield self
        for child in self.children:
            yield from child.walk()


@lru_cache(maxsize=1 << 10)
def _years(ages: tuple[Ages, ...]) -> int:
    """A bit for each year of age that the single years cover, or else the narrow groups."""
    narrow = list(filter(is_narrow, ages))
    singles = [group for group in narrow if group.first == group.last]
    groups = singles if len(singles) > 1 else narrow
    return sum({1 << age for group in groups for age in range(group.first or 0, (group.last or 0) + 1)})


def _joined(blocks: Sequence[Block]) -> list[tuple[Block, Line]]:
    """Lines of one area, date and sex that share the ages out, as over two pages, made one."""
    order: list[tuple[Block, list[Line]]] = []
    slots: dict[Facts, list[list[int]]] = defaultdict(list)  # the years covered, and the place in `order`
    seen: Counter[tuple[Facts, int]] = Counter()
    for block in blocks:
        for line in block.lines:
            years, found = _years(line.ages), slots[line.facts]
            nth = seen[line.facts, years]
            seen[line.facts, years] += 1
            if nth < len(found) and not found[nth][0] & years:
                found[nth][0] |= years
                order[found[nth][1]][1].append(line)
            else:
                found.append([years, len(order)])
                order.append((block, [line]))
    return [(block, lines[0] if len(lines) == 1 else _as_one(lines)) for block, lines in order]


def _as_one(lines: Sequence[Line]) -> Line:
    return Line(
        lines[0].facts,
        tuple(group for line in lines for group in line.ages),
        np.concatenate([line.values for line in lines]),
        np.concatenate([line.rows for line in lines]),
        any(line.has_hidden for line in lines),
        max(line.households for line in lines),
    )


def _fill(tallies: Sequence[Tally], out: Reading) -> bool:
    """Fill the gaps in the ages. Say whether the table is sparse: it has no rows for ages that no one has."""
    lacking = [tally for tally in tallies if tally.ages and not is_complete(tally)]
    if not lacking:
        return False
    shapes = {tally.ages for tally in tallies if tally.ages}
    width = 1 if all(ages[0].first == ages[0].last or ages[0].last is None for ages in shapes) else 5
    top = max(ages[-1].first or 0 if ages[-1].last is None else min(-(-ages[-1].last // 5) * 5, 100) for ages in shapes)
    is_sparse = len({tally.ages for tally in lacking}) > 2 and all((tally.counts > 0).all() for tally in tallies)
    filled = [tally for tally in lacking if fill_gaps(tally, width, top, is_sparse=is_sparse)]
    if filled:
        out.note("ages_filled", f"{len(filled):,} lines, from row {filled[0].row} on, leave out ages, which count as 0")
    return is_sparse


def _everyone(given: dict[str | None, Tally], entry: Entry) -> Tally:
    """One sex's residents of all nationalities: as printed, or else added up."""
    parts = [tally for residents, tally in given.items() if residents and not tally.is_empty]
    if FOREIGN in given and len(given.keys() - {None, JAPANESE, FOREIGN}) > 0:
        parts = [given[residents] for residents in (JAPANESE, FOREIGN) if residents in given]
    printed = given.get(None)
    if printed is None:
        return added(parts) if len(parts) > 1 else next(iter(parts or given.values()))
    if len(parts) > 1 and (not printed.ages or printed.is_empty):
        whole = added(parts)
        return whole if math.isnan(printed.total) else replace(whole, total=printed.total)
    summed = sum(tally.people for tally in parts)
    if len(parts) > 1 and abs(summed - printed.people) > EXACT and not any(tally.has_hidden for tally in parts):
        printed.mismatches.append((printed.row, summed, printed.people))
    return printed


def _settle_sexes(entry: Entry, *, is_sparse: bool, has_sexes: bool) -> None:
    """Keep men and women where they have ages, and else both together. A sex that is left empty has no one."""
    tallies = entry.tallies
    shown = [sex for sex in SEXES if sex in tallies and tallies[sex].ages and not tallies[sex].is_empty]
    both = tallies.get(BOTH)
    if not shown and both is not None and both.ages and not both.is_empty:
        if math.isnan(both.total) and all(sex in tallies and not tallies[sex].ages for sex in SEXES):
            both.total = sum(tallies[sex].total for sex in SEXES)
        entry.tallies = {BOTH: both}
    elif len(shown) == 1:
        one, other = tallies[shown[0]], SEXES[shown[0] == SEXES[0]]
        if (
            both is not None
            and both.ages == one.ages
            and not one.has_hidden
            and (other not in tallies or tallies[other].is_empty)
        ):
            rest = np.nan_to_num(both.counts) - np.nan_to_num(one.counts)
            if (rest >= 0).all() and not both.is_empty:
                unknown = max(both.unknown - one.unknown, 0)
                tallies[other] = Tally(
                    one.ages, rest, both.rows, unknown, math.nan, both.row, False, known=float(rest.sum())
                )
        elif (is_sparse and has_sexes) or (both is not None and both.people == one.people):
            tallies[other] = Tally(one.ages, np.zeros(len(one.ages)), one.rows, 0, 0, one.row, False)
    counted = entry.counted
    both = entry.tallies.get(BOTH)
    is_printed = both is not None and not math.isnan(both.total)
    entry.people = both.total if both and is_printed else sum(tally.people for tally in counted)
    entry.is_hidden = any(tally.is_withheld for tally in counted)
    entry.withheld = max(entry.people - sum(tally.known for tally in counted), 0)


@lru_cache(maxsize=1 << 10)
def _bins(ages: tuple[Ages, ...], top: int) -> np.ndarray:
    return np.array([min((group.first or 0) // 5, top) for group in ages], int)


def _add_vectors(entries: Sequence[Entry]) -> None:
    shapes = {tally.ages for entry in entries for tally in entry.counted if tally.ages}
    top = min(((ages[-1].first or 0) // 5 for ages in shapes), default=0)
    for entry in entries:
        entry.vector = np.zeros(top + 1)
        for tally in entry.counted:
            if tally.known:
                counts = np.nan_to_num(tally.counts) if tally.has_blanks else tally.counts
                entry.vector += np.bincount(_bins(tally.ages, top), counts, top + 1)


def _new_entry(where: Where, block: Block, row: int) -> Entry:
    name = where.names[-1] if where.names else ""
    stem = total_of(name) if name else None if where.code else ""
    return Entry(where, block, row, name if stem is None else stem, is_total=stem is not None)


def entries_of(blocks: Sequence[Block], out: Reading) -> dict[Occasion, list[Entry]]:
    """Each occasion's entries in the order of the file. A name that comes twice makes two."""
    lines = [(block, line, tally_of(line)) for block, line in _joined(blocks)]
    whole = {line.facts for _, line, tally in lines if is_complete(tally)}
    lines = [
        each
        for each in lines
        if not each[2].ages
        or each[1].facts not in whole
        or is_complete(each[2])
        or each[2].people == each[2].total == each[2].summed
    ]
    is_sparse = _fill([tally for _, _, tally in lines], out)
    found: dict[tuple[object, ...], tuple[Occasion, Entry, dict[str, dict[str | None, Tally]]]] = {}
    seen: Counter[Facts] = Counter()
    dates = {when: when.date() for when in {line.facts.when for _, line, _ in lines} if when}
    for block, line, tally in lines:
        where, when, sex, residents, series, basis = line.facts
        where, date = where or Where(), when and dates[when]
        assert date
        is_anonymous = not where.code and (not where.names or total_of(where.names[-1]) == "")
        facts = line.facts._replace(where=where._replace(parent=block.group or "")) if is_anonymous else line.facts
        seen[facts] += 1
        if (identity := (facts.where, date, series, basis, seen[facts])) not in found:
            found[identity] = Occasion(series, basis, where.city, date), _new_entry(where, block, int(line.rows[0])), {}
        _, entry, given = found[identity]
        given.setdefault(sex or BOTH, {})[residents] = tally
        is_for_all = not residents and sex not in SEXES
        entry.households = (
            line.households
            if is_for_all and line.households
            else max(entry.households, line.households * (not residents))
        )
    occasions: dict[Occasion, list[Entry]] = defaultdict(list)
    has_sexes = {line.facts.sex for _, line, _ in lines} >= set(SEXES)
    for occasion, entry, given in found.values():
        entry.tallies = {sex: _everyone(tallies, entry) for sex, tallies in given.items()}
        _settle_sexes(entry, is_sparse=is_sparse, has_sexes=has_sexes)
        if not (entry.is_total and has_sexes and len(entry.tallies.keys() & SEXES) == 1):
            occasions[occasion].append(entry)
    for entries in occasions.values():
        _add_vectors(entries)
    return occasions
