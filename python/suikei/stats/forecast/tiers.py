"""From the history of all areas to their ratios in each step, working down from the largest populations."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from suikei.stats.arrays import Floats, Indices, divide
from suikei.stats.forecast.bounds import bounded
from suikei.stats.forecast.constants import Constants
from suikei.stats.forecast.evidence import weigh_evidence
from suikei.stats.forecast.history import History, per_cell, sum_by_group, totals
from suikei.stats.forecast.level import estimate_level
from suikei.stats.forecast.neighbours import Neighbours
from suikei.stats.forecast.profile import estimate_profile, mobility
from suikei.stats.forecast.schedule import current_ratios, with_better_survival

_NEWTON_STEPS = 3


@dataclass(frozen=True)
class Areas:
    """Where the areas of a history lie."""

    levels: NDArray[np.str_]
    parents: Indices
    """The parent's row, or -1 if it is not among the areas."""
    points: Floats
    """Coordinates in space, NaN where unknown."""


class Tier:
    """Areas of one level that are estimated together, each as a departure from its reference."""

    def __init__(self, members: Indices, history: History, areas: Areas, is_pool: bool, constants: Constants) -> None:
        """The reference is all the members together if `is_pool`, and otherwise each member's parent."""
        self.members, self._constants = members, constants
        self._history, self._areas = history.take(members), areas
        self._parents, self._group = np.unique(areas.parents[members] * (not is_pool), return_inverse=True)
        self._reference = self._history.pooled() if is_pool else history.take(self._parents)
        self._pool_ratios = current_ratios(self._reference, constants) if is_pool else None

    def steps(self, ratios: Floats) -> Iterator[Floats]:
        """The members' ratios in step 1, 2 and so on. Before each is drawn, `ratios` must hold the parents'."""
        constants, group, group_count = self._constants, self._group, len(self._parents)
        evidence = weigh_evidence(self._history, self._reference, group, self._followed(ratios, 1), constants)
        neighbours = Neighbours(
            self._areas.points[self.members], self._areas.parents[self.members], constants.neighbours
        )
        level = estimate_level(evidence, neighbours, constants)
        profile = estimate_profile(evidence, neighbours, constants)
        mix = evidence.mix
        del evidence

        weights = self._history.base_exposure(constants.mothers)
        outside = self._reference.base_exposure(constants.mothers) - sum_by_group(weights, group, group_count)
        outside = np.maximum(outside, 0)
        step = 1
        while True:
            factors = profile.lasting * profile.first_step if step == 1 else profile.lasting
            target = np.maximum(1 + level.at(step, constants), 1 / constants.largest_ratio)
            factors = _at_level(factors, mix, target, mobility(mix.shape[-1], constants))
            # What one area gains, the others of its reference lose.
            people = sum_by_group(weights, group, group_count) + outside
            mean = divide(sum_by_group(weights * factors, group, group_count) + outside, people, 1.0)
            yield bounded(factors * (self._followed(ratios, step) / mean)[group], step, constants)
            weights = weights * per_cell(target)
            step += 1

    def _followed(self, ratios: Floats, step: int) -> Floats:
        if self._pool_ratios is None:
            return ratios[self._parents]
        return with_better_survival(self._pool_ratios, step, self._constants)


def _at_level(factors: Floats, mix: Floats, target: Floats, shape: Floats) -> Floats:
    """Moves each area's factors along `shape` until their mean, weighted by `mix`, is its target."""
    for _ in range(_NEWTON_STEPS):
        weighted = mix * factors
        mean = totals(weighted)
        shift = np.log(divide(target, mean, 1.0)) * divide(mean, totals(weighted * shape))
        factors = factors * np.exp(per_cell(np.clip(shift, -1, 1)) * shape)
    return factors


def _depths(areas: Areas, history: History, constants: Constants) -> Indices:
    """Zero for an area that is compared with all those of its level. One compared with its parent lies one below it.

    Wards and districts are compared with their parents, and so is a level that covers little of them.
    """
    has_parent = areas.parents >= 0
    follows_parent = has_parent & np.isin(areas.levels, ["ward", "district"])
    people = totals(history.exposures[0, ..., 1:])
    for level in np.unique(areas.levels):
        members = has_parent & (areas.levels == level)
        if people[members].sum() < constants.least_cover * people[np.unique(areas.parents[members])].sum():
            follows_parent |= members
    depths = np.zeros(len(follows_parent), dtype=np.intp)
    while not np.array_equal(deeper := np.where(follows_parent, depths[areas.parents] + 1, 0), depths):
        depths = deeper
    return depths


def recommended_ratios(history: History, areas: Areas, steps: int, constants: Constants) -> Iterator[Floats]:
    """Every area's ratios, for one step after another."""
    depths = _depths(areas, history, constants)
    tiers = [
        Tier(np.flatnonzero((depths == depth) & (areas.levels == level)), history, areas, depth == 0, constants)
        for depth in np.unique(depths)
        for level in np.unique(areas.levels[depths == depth])
    ]
    ratios = np.empty_like(history.base)
    sources = [(tier.members, tier.steps(ratios)) for tier in tiers]
    for _ in range(steps):
        for members, source in sources:
            ratios[members] = next(source)
        yield ratios.copy()
