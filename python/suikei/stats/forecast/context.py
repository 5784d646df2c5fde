"""What a run knows besides the five-year periods of its own series."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from suikei.stats.arrays import Floats, Indices, Mask
from suikei.stats.forecast.recent import Timeline, YearlyCounts


@dataclass(frozen=True)
class Survival:
    """The run's one survival. Areas share schedules, whose axes are (period or step, schedule, sex, age)."""

    rows: Indices
    """Each area's schedule."""
    observed: Floats
    """In the order of the history's periods."""
    projected: Floats
    is_held: Mask
    """By step and schedule: no life table speaks of that time, so an earlier schedule is repeated."""

    def at(self, step: int, areas: Indices) -> Floats:
        """Some areas' survival in a step, counted from 1. The last step known goes on."""
        return np.asarray(self.projected[min(step, len(self.projected)) - 1][self.rows[areas]])

    def held_at(self, step: int, areas: Indices) -> Mask:
        """Whether that is only a repeat."""
        return np.asarray(self.is_held[min(step, len(self.is_held)) - 1][self.rows[areas]])


@dataclass(frozen=True)
class NationalProjection:
    """The change ratios of the official projection of the nation, for each step of the run."""

    ratios: Floats
    people: float


@dataclass(frozen=True)
class Loan:
    """Ratios that another series has estimated for some areas."""

    areas: Indices
    steps: Iterator[Floats]


@dataclass(frozen=True)
class Context:
    """Any of it may be missing."""

    survival: Survival | None = None
    yearly: tuple[YearlyCounts, ...] = ()
    """In order of preference."""
    births: Timeline | None = None
    """Births a year."""
    national: NationalProjection | None = None
    ordinary: Floats | None = None
    """By area, from 0 to 1: the share of it that is part of its parent's history. See events.py."""
    loan: Loan | None = None
