"""What is known about some areas at a base date."""

from dataclasses import dataclass, replace

import numpy as np

from suikei.stats.arrays import Floats, Indices

MALE, FEMALE = 0, 1
GROUP_WIDTH = 5


def ages(group_count: int) -> Floats:
    """The lower bound of each age group."""
    return np.arange(group_count, dtype=float) * GROUP_WIDTH


def between(age_from: int, age_to: int | None = None) -> slice:
    """The groups that hold the given ages, both ends included."""
    return slice(age_from // GROUP_WIDTH, None if age_to is None else age_to // GROUP_WIDTH + 1)


def totals(cells: Floats) -> Floats:
    """The sum over sex and age."""
    return cells.sum(axis=(-2, -1))


def per_cell(by_area: Floats) -> Floats:
    """A figure per area, shaped to combine with its cells."""
    return by_area[..., None, None]


def sum_by_group(values: Floats, group: Indices, group_count: int) -> Floats:
    """Sums along the first axis within each group."""
    columns = values.reshape(len(values), -1).T
    sums = np.column_stack([np.bincount(group, column, group_count) for column in columns])
    return sums.reshape(group_count, *values.shape[1:]).astype(float, copy=False)


def fold(people: Floats, group_count: int) -> Floats:
    """The same people in fewer age groups, the last of which takes all who are older."""
    return np.concatenate([people[..., : group_count - 1], people[..., group_count - 1 :].sum(-1, keepdims=True)], -1)


def denominators(start: Floats, end: Floats, mothers: slice) -> Floats:
    """What each ratio divides by: its cohort at the start or, for children, the mothers at the end."""
    cells = np.empty_like(start)
    cells[..., 1:] = start[..., :-1]
    cells[..., -1] += start[..., -1]
    cells[..., 0] = end[:, FEMALE, mothers].sum(-1, keepdims=True)
    return cells


def first_exposure(people: Floats, mothers: slice) -> Floats:
    """The denominators of the next step. The mothers are the women who will have reached those ages."""
    return denominators(people, people, slice(mothers.start - 1, mothers.stop - 1))


def advance(people: Floats, ratios: Floats, mothers: slice) -> Floats:
    """The people one step on, as the warehouse's projection step will find them."""
    later = denominators(people, people, mothers) * ratios
    later[..., 0] = ratios[..., 0] * later[:, FEMALE, mothers].sum(-1, keepdims=True)
    return later


def one_group_on(cells: Floats, groups: int = 1) -> Floats:
    """Each cell's value, moved to the age group that its cohort enters next."""
    moved = np.zeros_like(cells)
    moved[..., groups:] = cells[..., :-groups]
    return moved


@dataclass(frozen=True)
class History:
    """The base population and the five-year periods before it, the latest first."""

    base: Floats
    outcomes: Floats
    """The numerator of every ratio, by period. Zero where the area or the age was not observed."""
    exposures: Floats
    """The denominator of every ratio, by period. Zero where the area or the age was not observed."""
    lags: Floats
    """How long before the latest period each one ended, in steps of five years."""
    staleness: float = 0.0
    """How long before the base date the latest period ended, in steps."""

    def take(self, areas: Indices) -> "History":
        """The history of some of the areas."""
        return replace(
            self, base=self.base[areas], outcomes=self.outcomes[:, areas], exposures=self.exposures[:, areas]
        )

    def pooled(self) -> "History":
        """All the areas as one."""
        outcomes, exposures = self.outcomes.sum(1, keepdims=True), self.exposures.sum(1, keepdims=True)
        return replace(self, base=self.base.sum(0, keepdims=True), outcomes=outcomes, exposures=exposures)

    def weights(self, memory: float) -> Floats:
        """A weight per period that falls by `memory` a step. One that overlaps a later one counts for what it adds."""
        novelty = np.minimum(np.diff(self.lags, prepend=-1.0), 1.0)
        return novelty * memory**self.lags

    def period_before(self) -> int | None:
        """The period that ends about where the latest begins, if there is one."""
        near = np.flatnonzero(np.abs(self.lags - 1) < 0.1)
        return int(near[0]) if len(near) else None

    def base_exposure(self, mothers: slice) -> Floats:
        """The denominators of the first step."""
        return first_exposure(self.base, mothers)


@dataclass(frozen=True)
class Period:
    """People at both ends of five years, in the age groups that both ends resolve. NaN for an area not counted."""

    start: Floats
    end: Floats
    lag: float


def history_of(base: Floats, periods: list[Period], mothers: slice, boys_share: float) -> History:
    """Lines periods up with the base's age groups. A period with a lower open group informs only the ages below it."""
    periods = sorted(periods, key=lambda period: period.lag)
    group_count = base.shape[-1]
    outcomes, exposures = np.zeros((2, len(periods), *base.shape))
    for index, period in enumerate(periods):
        width = min(group_count, period.start.shape[-1], period.end.shape[-1])
        start, end = fold(period.start, width), fold(period.end, width)
        exposure = denominators(start, end, mothers)
        end[..., 0] = end[..., 0].sum(-1, keepdims=True) * np.array([boys_share, 1 - boys_share])
        counted = np.isfinite(totals(start) + totals(end))
        usable = width if width == group_count else width - 1
        outcomes[index, counted, :, :usable] = end[counted, :, :usable]
        exposures[index, counted, :, :usable] = exposure[counted, :, :usable]
        if width <= mothers.stop:
            outcomes[index, ..., 0] = exposures[index, ..., 0] = 0
    lags = np.array([period.lag - periods[0].lag for period in periods])
    return History(np.nan_to_num(base), outcomes, exposures, lags, round(periods[0].lag, 1))
