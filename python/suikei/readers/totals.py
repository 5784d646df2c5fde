"""Holding a sheet's figures against the totals that it prints."""

from collections import defaultdict
from collections.abc import Mapping
from typing import Any

from suikei.readers.reading import Reading

WHOLE_TABLE = "the whole table"  # the area of a row of totals, which is checked and not kept

_MOST_LISTED = 10


class TotalChecks:
    """Collects mismatches. They are warnings, since agencies publish some and users cannot mend those."""

    def __init__(self, out: Reading, rounding: float = 0) -> None:
        self._out = out
        self._rounding = rounding
        self._mismatches: list[tuple[int, str, str, float, float]] = []

    def slack(self, terms: int) -> float:
        """How far a sum of so many figures may be from their total by rounding alone."""
        return self._rounding * (terms + 1) / 2 + 1e-6

    def mismatch(self, row: int, area: str, parts: str, summed: float, printed: float) -> None:
        self._mismatches.append((row, area, parts, summed, printed))

    def check_parents(self, totals: Mapping[tuple[Any, str], tuple[float, int]], parents: Mapping[str, str]) -> None:
        """Areas add up to their parent. `totals` gives the figure and the row for each occasion and area."""
        children: dict[tuple[Any, str], list[float]] = defaultdict(list)
        for (occasion, area), (value, _) in totals.items():
            if area in parents:
                children[occasion, parents[area]].append(value)
        for parent, values in children.items():
            if parent in totals and abs(sum(values) - totals[parent][0]) > self.slack(len(values)):
                self.mismatch(totals[parent][1], parent[1], "areas within it", sum(values), totals[parent][0])

    def report(self) -> None:
        mismatches = sorted(set(self._mismatches))
        for row, area, parts, summed, printed in mismatches[:_MOST_LISTED]:
            message = (
                f"row {row} gives a total of {printed:,.12g} for {area}, but the {parts} add up to {summed:,.12g}. "
                "The figures are taken as they stand"
            )
            self._out.warn("total_mismatch", message, area_code=None if area == WHOLE_TABLE else area)
        if len(mismatches) > _MOST_LISTED:
            self._out.warn("total_mismatch", f"{len(mismatches) - _MOST_LISTED:,} more totals do not match")
