"""From a file's areas to rows of the input tables, held against the printed totals."""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from suikei.inputs.tables import HOUSEHOLDS
from suikei.readers.generic.settling.entries import SEXES, Entry, Occasion
from suikei.readers.generic.settling.hierarchy import Tree
from suikei.readers.generic.settling.naming import Area
from suikei.readers.generic.settling.tallies import EXACT, Tally
from suikei.readers.parsing.ages import TOTAL, UNKNOWN, Ages
from suikei.readers.parsing.words import BOTH
from suikei.readers.profiles import Block, Line, Profiles
from suikei.readers.reading import Reading, some_of
from suikei.readers.totals import WHOLE_TABLE

_FEWEST_OFFSETS = 3


def listed(entries: Sequence[Entry]) -> str:
    return some_of(entry.label for entry in entries)


def _shown(entries: Sequence[Entry]) -> float:
    return sum(tally.summed for entry in entries for tally in entry.counted)


class Writer:
    """Gathers a file's rows, sheet by sheet."""

    def __init__(self, outs: Mapping[str | None, Reading], rounding: float) -> None:
        self._outs = outs
        self._profiles = {sheet: Profiles(out, rounding) for sheet, out in outs.items()}
        self._lines: dict[tuple[str | None, tuple[Ages, ...], bool], list[tuple[Line, Tally]]] = defaultdict(list)
        self._households: dict[str | None, list[tuple[Any, ...]]] = defaultdict(list)
        self._places: dict[str, tuple[str | None, str | None]] = {}
        self._names: dict[tuple[str, str | None], Entry] = {}

    def _check_areas(self, tree: Tree, codes: Mapping[Entry, str | None]) -> None:
        """Hold each total against its parts. Where they agree, their empty cells are zeros."""
        for entry in tree.walk():
            if not entry.children or not entry.tallies or not entry.people:
                continue
            checks = self._profiles[entry.block.out.sheet].checks
            people = sum(child.people for child in entry.children)
            slack = checks.slack(len(entry.children) * len(entry.vector))
            if abs(people - entry.people) <= slack:
                for tally in (tally for child in entry.children for tally in child.tallies.values()):
                    tally.total = (
                        tally.summed
                        if tally.has_blanks and math.isnan(tally.total) and not tally.is_empty
                        else tally.total
                    )
            elif people > entry.people or not any(each.is_uncounted for each in entry.walk()):
                checks.mismatch(entry.row, codes.get(entry) or WHOLE_TABLE, "areas within it", people, entry.people)
        for entry in tree.strays:
            message = (
                f"row {entry.row} is a total, {entry.label}, that the rows beside it do not add up to. It is left out"
            )
            self._outs[entry.block.out.sheet].warn("total_mismatch", message)

    def _settle_hidden(self, tree: Tree, series: str, occasion: Occasion, *, has_whole: bool) -> None:
        """Say what hidden areas hold. Their neighbours' ages may exceed their own totals by just so many."""
        leaves = [entry for entry in tree.walk() if not entry.children]
        hidden = [entry for entry in leaves if entry.is_hidden]
        if not hidden:
            return
        out, shown = self._outs[hidden[0].block.out.sheet], [entry for entry in leaves if not entry.is_hidden]
        held = sum(entry.people for entry in hidden)
        hosts = [entry for entry in shown if _shown([entry]) > entry.people + EXACT]
        moved = _shown(hosts) - sum(entry.people for entry in hosts)
        if 0 < moved <= held + EXACT:
            for tally in (tally for entry in hosts for tally in entry.tallies.values()):
                tally.total = max(tally.total, tally.summed)
        printed = tree.whole.people if tree.whole else sum(entry.people for entry in tree.tops)
        rest = printed - sum(max(entry.people, _shown([entry])) for entry in shown)
        known = sum(tally.known for entry in leaves for tally in entry.counted)
        if 2 * known < printed and not any(tally.has_hidden for entry in leaves for tally in entry.counted):
            out.refuse(
                hidden[0].row,
                f"On {occasion.date}, {1 - known / printed:.0%} of the people are of unknown age: "
                f"the ages add up to {known:,.0f} of {printed:,.0f}",
                "Check that no ages are missing or misplaced. If it was published so, leave the file out",
            )
        if rest > EXACT:
            counted = "count only in the totals above them" if has_whole or rest > held else "are left out"
            fate = f"They hold {rest:,.12g} people, who {counted}"
        elif held or tree.whole:
            fate = f"Their {f'{held:,.12g} ' if held else ''}people are counted with their neighbours"
        else:
            fate = "No total shows how many people they hold"
        message = f"on {occasion.date}, the ages of {len(hidden):,} areas are hidden: {listed(hidden)}. {fate}"
        out.warn("hidden_areas", message, series)

    def _settle_offsets(self, tree: Tree) -> None:
        """Where many lines' ages exceed their totals, only what all lines lack together can be of unknown age."""
        leaves = [entry for entry in tree.walk() if not entry.children and not entry.is_hidden and entry.tallies]
        gaps = [
            (tally.summed - tally.total, tally)
            for entry in leaves
            for tally in entry.counted
            if abs(tally.summed - tally.total) > self._profiles[entry.block.out.sheet].checks.slack(len(tally.ages))
        ]
        over, under = [gap for gap, _ in gaps if gap > 0], [-gap for gap, _ in gaps if gap < 0]
        if min(len(over), len(under)) < _FEWEST_OFFSETS:
            return
        lacking = max(sum(under) - sum(over), 0)
        shares = np.cumsum([max(-gap, 0) for gap, _ in gaps]) * lacking / sum(under)
        for (_, tally), unknown in zip(gaps, np.diff(shares.round(), prepend=0).tolist(), strict=True):
            tally.total = tally.summed + unknown
        for entry in leaves:
            if len(entry.tallies) > 2:
                del entry.tallies[BOTH]
        message = (
            f"in {len(gaps):,} lines, from row {gaps[0][1].row} on, the ages are above or below the printed total, by "
            f"{max(*over, *under):,.12g} at most. They stand, and the {lacking:,.12g} people that they lack in all "
            "count as of unknown age"
        )
        self._outs[leaves[0].block.out.sheet].warn("total_mismatch", message)

    def add(self, occasion: Occasion, series: str, tree: Tree, areas: Sequence[Area], *, keeps_totals: bool) -> None:
        """A row that is only a total is checked and left out, unless it `keeps_totals` or holds hidden areas."""
        self._check_areas(tree, {area.entry: area.code for area in areas})
        self._settle_hidden(
            tree,
            series,
            occasion,
            has_whole=any(area.entry is tree.whole or (area.entry.children and area.entry.tallies) for area in areas),
        )
        self._settle_offsets(tree)
        is_confirmed = tree.whole is not None and tree.whole.people == sum(entry.people for entry in tree.tops)
        empty = [
            area.entry
            for area in areas
            if is_confirmed and area.entry.tallies and all(tally.is_empty for tally in area.entry.tallies.values())
        ]
        if empty:
            self._outs[empty[0].block.out.sheet].note(
                "rows_without_figures", f"no one lives in {listed(empty)}, whose cells are empty"
            )
        skipped = set(empty)
        for area in (area for area in areas if area.entry not in skipped):
            entry, sheet = area.entry, area.entry.block.out.sheet
            assert area.code
            is_total = bool(entry.children) and (entry.is_total or entry is tree.whole) and entry.block.is_listed
            is_kept = keeps_totals or not is_total or any(each.is_hidden for each in entry.walk())
            is_kept &= not entry.is_hidden and any(tally.ages for tally in entry.counted)
            if is_kept or entry.children:
                self._places[area.code] = area.level, area.parent
                self._names.setdefault((area.code, area.name), entry)
            if entry.is_hidden:
                self._outs[sheet].hidden_areas.add((area.code, occasion.date))
            if not is_kept:
                continue
            is_sexless = entry.tallies.keys().isdisjoint(SEXES)
            _take_blanks_as_zeros(entry)
            for sex, tally in entry.tallies.items():
                line = series, occasion.basis or "observed", area.code, occasion.date, sex
                self._lines[sheet, tally.ages, is_sexless].append((line, tally))
                if tally.has_hidden and math.isnan(tally.total) and sex in SEXES:
                    tally.total = tally.summed
                    self._outs[sheet].warn(
                        "hidden_areas", "some cells are hidden where no total is printed, and count as 0", series
                    )
                for row, summed, printed in tally.mismatches:
                    if abs(summed - printed) > self._profiles[sheet].checks.slack(len(tally.ages)):
                        self._profiles[sheet].checks.mismatch(row, area.code, "ages", summed, printed)
            if entry.households and entry.people and len(entry.tallies.keys() & SEXES) != 1:
                self._households[sheet].append(
                    (HOUSEHOLDS, series, area.code, occasion.date, entry.households, entry.row)
                )

    def name(
        self, code: str, name: str | None, entry: Entry, level: str | None = None, parent: str | None = None
    ) -> None:
        """Name an area that may have no row in the file."""
        self._places.setdefault(code, (level, parent))
        self._names.setdefault((code, name), entry)

    def finish(self) -> None:
        for (sheet, ages, is_sexless), found in self._lines.items():
            tallies = [tally for _, tally in found]
            ends = np.array([(tally.unknown, tally.total, tally.row, tally.row) for tally in tallies])
            values = np.hstack([np.array([tally.counts for tally in tallies]), ends[:, :2]])
            rows = np.hstack([np.array([tally.rows for tally in tallies]), ends[:, 2:]]).astype(np.int32)
            block = Block([line for line, _ in found], (*ages, UNKNOWN, TOTAL), values, rows)
            self._profiles[sheet].add(block, keeps_both=is_sexless)
        names = defaultdict(list)
        for (code, name), entry in self._names.items():
            if name or self._places[code] != (None, None) or entry.where.code:
                names[entry.block.out.sheet].append((code, name, *self._places[code], entry.row))
        for sheet, out in self._outs.items():
            out.add("area_names", names[sheet])
            out.add("demand_counts", self._households[sheet])
            self._profiles[sheet].close({})


def _take_blanks_as_zeros(entry: Entry) -> None:
    """Where men and women add up to the total of both, their empty cells hold no one."""
    both = next((tally for sex, tally in entry.tallies.items() if sex not in SEXES), None)
    if both is not None and len(entry.tallies) > 1 and abs(_shown([entry]) - both.people) < EXACT and both.people:
        for tally in entry.counted:
            tally.total = tally.summed if tally.has_blanks and math.isnan(tally.total) else tally.total
