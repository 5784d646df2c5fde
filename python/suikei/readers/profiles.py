"""Age profiles with their printed totals, turned into rows of the population table."""

import itertools
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa

from suikei.inputs.tables import TABLES
from suikei.readers.parsing.ages import OLDEST, TOTAL, UNKNOWN, Ages, parts_of
from suikei.readers.parsing.words import BOTH
from suikei.readers.reading import Part, Reading
from suikei.readers.totals import WHOLE_TABLE, TotalChecks

Line = tuple[Any, ...]  # series, basis, area, date, sex

_MOST_TERMS = 2 * OLDEST
_UNRECORDED_SHARE = 0.01  # a total that is further above men plus women is taken for a mistake


class Block(NamedTuple):
    """Lines by ages. `values` is NaN where a cell is hidden or empty, and `rows` says where each cell stands."""

    lines: list[Line]
    ages: Sequence[Ages]
    values: np.ndarray
    rows: np.ndarray


def _repeated(values: Sequence[Any], kind: pa.DataType, times: int) -> pa.Array:
    """Each value so many times over. Text is held as a dictionary."""
    if values.count(values[0]) == len(values):
        values, times = values[:1], times * len(values)
    column = pa.array(values, kind)
    if kind != pa.string():
        return pa.array(column.view(pa.int32()).to_numpy().repeat(times)).view(kind)
    words = column.dictionary_encode()
    return pa.DictionaryArray.from_arrays(words.indices.to_numpy().repeat(times), words.dictionary, safe=False)


class Profiles:
    """Gathers the blocks of one sheet. `rounding` is the unit that its figures were rounded to, or 0 for counts."""

    def __init__(self, out: Reading, rounding: float = 0) -> None:
        self._out = out
        self.checks = TotalChecks(out, rounding)
        self._totals: dict[str, dict[Line, tuple[float, int]]] = {"male": {}, "female": {}, BOTH: {}}
        self._without_total: set[Line] = set()
        self._unknown: dict[Line, tuple[float, int]] = {}
        self._skipped: list[int] = []
        self._hidden: list[int] = []

    def add(self, block: Block, *, keeps_both: bool = False) -> None:
        """Take the finest ages. What a printed total has above their sum is of unknown age.

        Lines for both sexes only serve as totals, unless it `keeps_both` for want of men and women.
        """
        lines, ages, values, rows = block
        known = {group: index for index, group in enumerate(ages) if group not in (TOTAL, UNKNOWN)}
        subtotals = {index: parts for group, index in known.items() if (parts := parts_of(group, known))}
        finest = [index for index, group in enumerate(ages) if group in known and index not in subtotals]
        filled = np.nan_to_num(values)
        unknown = filled[:, ages.index(UNKNOWN)] if UNKNOWN in ages else np.zeros(len(lines))
        summed = filled[:, finest].sum(axis=1) + unknown
        printed = values[:, ages.index(TOTAL)] if TOTAL in ages else np.full(len(lines), np.nan)
        is_hidden, lacks_total = np.isnan(values[:, finest]), np.isnan(printed)
        is_blank = is_hidden.all(axis=1) & lacks_total & (unknown == 0)
        is_kept = np.array([(keeps_both or line[-1] != BOTH) and line[2] != WHOLE_TABLE for line in lines], bool)

        for at, column in np.argwhere(is_hidden & (is_kept & lacks_total & ~is_blank)[:, None]):
            cause = f"The count from age {ages[finest[column]].first} is empty or hidden, and no total is printed"
            self._out.problem(int(rows[at, finest[column]]), cause, "Fill it in, with 0 where there is no one")
        slack = self.checks.slack(len(finest))
        for at in np.flatnonzero(printed < summed - slack):
            self.checks.mismatch(int(rows[at, ages.index(TOTAL)]), lines[at][2], "ages", summed[at], printed[at])
        for index, parts in subtotals.items():
            parts_total = values[:, [known[part] for part in parts]].sum(axis=1)
            for at in np.flatnonzero(abs(values[:, index] - parts_total) > slack):
                self.checks.mismatch(int(rows[at, index]), lines[at][2], "ages", parts_total[at], values[at, index])

        excess = np.where(printed > summed + slack, printed - summed, 0)
        first_rows = rows[:, 0].tolist()
        totals = zip(lines, zip((summed + excess).tolist(), first_rows, strict=True), strict=True)
        for line, total in itertools.compress(totals, (~is_blank).tolist()):
            self._totals[line[-1]][line[:-1]] = total
        self._without_total.update(lines[at] for at in np.flatnonzero(lacks_total))
        for at in np.flatnonzero(is_kept & (unknown + excess > 0)):
            self._unknown[lines[at]] = float(unknown[at] + excess[at]), first_rows[at]
        self._skipped += rows[is_kept & is_blank, 0].tolist()
        for at in np.flatnonzero(is_kept & is_hidden.any(axis=1) & (excess > 0)).tolist():
            self._hidden.append(first_rows[at])
            self._out.hidden[lines[at][3]] += excess[at]
        kept = np.flatnonzero(is_kept & ~is_blank)
        cells = np.ix_(kept, np.array(finest, int))
        self._emit([lines[at] for at in kept.tolist()], [ages[index] for index in finest], filled[cells], rows[cells])

    def _emit(self, lines: list[Line], ages: list[Ages], values: np.ndarray, rows: np.ndarray) -> None:
        if not values.size:
            return
        schema = TABLES["population"].schema
        age_of = pa.array(np.tile(np.arange(len(ages), dtype=np.int32), len(lines)))
        fields = zip(zip(*lines, strict=True), schema.types, strict=False)
        columns = [_repeated(field, kind, len(ages)) for field, kind in fields]
        columns += [pa.array(bound, pa.int32()).take(age_of) for bound in zip(*ages, strict=True)]
        table = pa.table([*columns, values.ravel(), rows.ravel().astype(np.int32)], [*schema.names, "row"])
        self._out.parts.append(Part("population", table))

    def _check_sexes(self) -> dict[Line, tuple[float, int]]:
        """Hold the sexes against their total, and return the total of each series, basis, area and date."""
        totals = {place: total for place, total in self._totals[BOTH].items() if place[2] == WHOLE_TABLE}
        slack = self.checks.slack(_MOST_TERMS)
        unrecorded = []
        for place, (men, row) in self._totals["male"].items():
            women, _ = self._totals["female"].get(place, (None, row))
            if women is None:
                continue
            summed = men + women
            printed, row = self._totals[BOTH].get(place, (summed, row))
            if printed == summed:
                totals[place] = summed, row
                continue
            lines = (*place, "male"), (*place, "female")
            if printed > summed + slack and self._without_total.issuperset(lines) and place[2] != WHOLE_TABLE:
                for line, people in zip(lines, (men, women), strict=True):
                    share = people / summed if summed else 0.5
                    self._unknown[line] = self._unknown.get(line, (0,))[0] + share * (printed - summed), row
                summed = printed
            elif slack < printed - summed <= max(_UNRECORDED_SHARE * printed, 1):
                unrecorded.append((printed - summed, row))
            elif abs(printed - summed) > slack:
                self.checks.mismatch(row, place[2], "sexes", summed, printed)
            totals[place] = summed, row
        if unrecorded:
            self._out.warn(
                "unrecorded_sex",
                f"{len(unrecorded):,} totals, from row {min(row for _, row in unrecorded)} on, exceed men plus women, "
                f"by {max(unrecorded)[0]:,.12g} at most. People whose sex is not recorded are left out",
            )
        return totals

    def finish(self, parents: Mapping[str, str]) -> None:
        """Close a table that has to give men and women apart."""
        if not self._totals["male"] and not self._totals["female"] and not self._out.problems:
            cause = "The table has no figures for men and women apart"
            self._out.refuse(None, cause, "Give the population by sex and age")
        self.close(parents)

    def close(self, parents: Mapping[str, str]) -> None:
        """Add the people of unknown age, and say what did not add up."""
        out = self._out
        out.stop_on_problems()
        totals = {((series, date), area): total for (series, _, area, date), total in self._check_sexes().items()}
        self.checks.check_parents(totals, parents)
        self.checks.report()
        if self._unknown:
            people = np.array(list(self._unknown.values()))
            self._emit(list(self._unknown), [UNKNOWN], people[:, :1], people[:, 1:])
        for kind, rows, what in (
            ("rows_without_figures", self._skipped, "have no figures for a date or sex, and are skipped there"),
            ("hidden_cells", self._hidden, "have hidden or empty cells, whose people count as of unknown age"),
        ):
            if rows:
                out.warn(kind, f"{len(set(rows)):,} rows, from row {min(rows)} on, {what}")
