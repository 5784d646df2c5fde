"""What counts less than five years apart say: the latest turn of each area, before the base date and after it."""

from dataclasses import dataclass, replace

import numpy as np

from suikei.stats.arrays import Floats, Indices, Mask, divide
from suikei.stats.forecast.constants import Constants
from suikei.stats.forecast.history import GROUP_WIDTH, denominators, per_cell, totals


@dataclass(frozen=True)
class Timeline:
    """Stretches of time, in years after the base date, with a value for each stretch and area. NaN if unknown."""

    begins: Floats
    ends: Floats
    values: Floats

    def within(self, first: float, last: float) -> Floats:
        """By stretch and area: the share of a window that the stretch covers."""
        overlap = np.maximum(np.minimum(self.ends, last) - np.maximum(self.begins, first), 0)
        weights = self._where_known(overlap / (last - first))
        return np.asarray(weights / np.maximum(weights.sum(0), 1))

    @property
    def before(self) -> Floats:
        """Weights of the five years before the base date."""
        return self.within(-GROUP_WIDTH, 0)

    def during(self, step: int) -> Floats:
        """Weights of a projection step, counted from 1."""
        return self.within(GROUP_WIDTH * (step - 1), GROUP_WIDTH * step)

    def lately(self, constants: Constants) -> Floats:
        """Weights that fall with each year before the last count. They add up to one if no year is missing."""
        last, memory = max(self.ends.max(), 0), constants.yearly_memory
        return self._where_known(memory ** (last - self.ends) - memory ** (last - self.begins))

    def beyond(self, usual: Floats | float, weights: Floats) -> Floats:
        """By area: the weighted excess of the values over what is usual. A missing stretch has none."""
        return np.asarray((weights * (np.nan_to_num(self.values) - usual)).sum(0))

    def mean(self, weights: Floats) -> Floats:
        """By area: the weighted mean, or zero."""
        return divide(self.beyond(0, weights), weights.sum(0))

    def swing(self) -> Floats:
        """By area: the standard deviation over the five years before the base date."""
        squares = replace(self, values=(self.values - self.mean(self.before)) ** 2)
        return np.sqrt(squares.beyond(0, self.before))

    def _where_known(self, weights: Floats) -> Floats:
        return np.asarray(weights[:, None] * np.isfinite(self.values))


@dataclass(frozen=True)
class Span:
    """People at two dates of one series, less than five years apart. Times are in years after the base date."""

    start: Floats
    end: Floats
    begins: float
    ends: float

    @property
    def steps(self) -> float:
        """Its length as a share of a step."""
        return (self.ends - self.begins) / GROUP_WIDTH

    def take(self, rows: Indices) -> "Span":
        """Some of the areas."""
        return replace(self, start=self.start[rows], end=self.end[rows])

    def where(self, is_counted: Mask) -> "Span":
        """The same with no one in the other areas."""
        start, end = (np.where(is_counted[:, None, None], side, 0) for side in (self.start, self.end))
        return replace(self, start=start, end=end)

    @property
    def is_counted(self) -> Mask:
        """By area: whether both ends are known."""
        return np.isfinite(totals(self.start) + totals(self.end))

    def pooled(self) -> "Span":
        """All the areas that were counted at both ends, as one."""
        known = self.where(self.is_counted)
        return replace(self, start=known.start.sum(0, keepdims=True), end=known.end.sum(0, keepdims=True))


@dataclass(frozen=True)
class YearlyCounts:
    """The spans of a series and of the one that it continues."""

    rows: Indices
    """Each area's row in the spans. The last row is all NaN, and serves the areas that the series lacks."""
    spans: list[Span]
    is_own: bool

    def of(self, areas: Indices) -> list[Span]:
        """The spans of some areas."""
        return [span.take(self.rows[areas]) for span in self.spans]


@dataclass(frozen=True)
class Recent:
    """Each area's spans, set against its reference's. Only changes are compared, so who a series counts cancels."""

    changes: Timeline
    """The level of each span, as if it had gone on for five years."""
    surplus: Floats
    """By span, area, sex and age: the people beyond those expected, likewise."""
    expected: Floats
    """By area, sex and age: the people expected, in the mean of the spans."""
    is_news: Floats
    """By area, from 0 to 1: how far the five years before the base date add to what its latest period says."""

    def by_age(self, weights: Floats, persons: float) -> Floats:
        """The weighted surplus of each cell, as a share of its people and some more."""
        return np.tanh(np.einsum("ta,task->ask", weights, self.surplus) / (self.expected + persons))


def compare_spans(
    spans: list[Span], references: list[Span], group: Indices, survival: Floats, is_news: Floats, constants: Constants
) -> Recent:
    """`group` gives each area's row in `references`, and `survival` is relative to the reference's.

    In a share f of a step, that share of each age group moves up. The people expected are this mixture, scaled in each
    cell as the reference's was.
    """
    surplus, levels = np.zeros((len(spans), *survival.shape)), np.full((len(spans), len(group)), np.nan)
    expected_sum = np.zeros_like(survival)
    for index, (span, reference) in enumerate(zip(spans, references, strict=True)):
        is_counted = span.is_counted & reference.is_counted[group]
        span, reference = span.where(is_counted), reference.where(reference.is_counted)
        width = span.start.shape[-1]
        usual_cohorts = denominators(reference.start, reference.start, constants.mothers)
        cohorts = denominators(span.start, span.start, constants.mothers)
        cohorts[..., 0] *= divide(reference.start[..., 0], usual_cohorts[..., 0])[group]
        usual_cohorts[..., 0] = reference.start[..., 0]
        usual = reference.start + span.steps * (usual_cohorts - reference.start)
        expected = (span.start + span.steps * (cohorts - span.start)) * divide(reference.end, usual)[group]
        expected *= 1 + span.steps * (survival[..., :width] - 1)
        excess = (span.end - expected) / span.steps
        level = totals(excess) / (totals(expected) + constants.few_persons)
        levels[index, is_counted] = (constants.yearly_limit * np.tanh(level / constants.yearly_limit))[is_counted]
        usable = width if width == survival.shape[-1] else width - 1
        surplus[index, ..., :usable] = excess[..., :usable]
        expected_sum[..., :usable] += expected[..., :usable]
    counts = np.maximum(np.isfinite(levels).sum(0), 1.0)
    return Recent(timeline(spans, levels), surplus, expected_sum / per_cell(counts), is_news)


def timeline(spans: list[Span], values: Floats) -> Timeline:
    """Values by span and area, with the spans' times."""
    return Timeline(np.array([span.begins for span in spans]), np.array([span.ends for span in spans]), values)
