"""The level: by what share an area's total will beat or miss what its reference's ratios would give."""

from dataclasses import dataclass

import numpy as np

from suikei.stats.arrays import Floats, divide
from suikei.stats.forecast.constants import Constants
from suikei.stats.forecast.evidence import Evidence
from suikei.stats.forecast.history import FEMALE, MALE, between, totals
from suikei.stats.forecast.neighbours import Neighbours
from suikei.stats.forecast.recent import Recent

ELDERLY = between(65)
FAMILIES = (between(0, 14), between(35, 64))
WORKERS = between(20, 64)


@dataclass(frozen=True)
class Level:
    """The parts of the level, per area, which wear off at different speeds."""

    record: Floats
    structure: Floats
    male_influx: Floats
    momentum: Floats | float = 0.0

    def at(self, step: int, constants: Constants) -> Floats:
        """The level in a step, counted from 1."""
        if step == 1:
            return self.record + self.momentum + self.structure - constants.male_influx_return * self.male_influx
        record = np.where(self.record > 0, constants.later_gain * self.record, self.record)
        record = constants.later_record * record + constants.later_momentum * self.momentum
        return (record + constants.later_structure * self.structure) * constants.level_fade ** (step - 2)


def estimate_level(
    evidence: Evidence, neighbours: Neighbours, constants: Constants, recent: Recent | None = None
) -> Level:
    """A regression with fixed coefficients on the area's past levels, its neighbours', its size and its ages."""
    population, limit = evidence.population, constants.level_limit
    latest, earlier = _past_levels(evidence, constants)
    change = (latest - earlier) * (1 - evidence.shock[0])
    voice = population / (population + constants.neighbour_population)
    momentum = second_opinion = np.zeros_like(population)
    if recent is not None:
        counted = limit * np.tanh((earlier + change) / limit)
        gap = recent.changes.beyond(counted, recent.changes.before)
        second_opinion = gap * recent.is_news
        change = change + constants.second_opinion_weight * second_opinion
        turn = recent.changes.beyond(counted + gap, recent.changes.lately(constants)) * (1 - evidence.shock[0])
        momentum = constants.momentum_effect * turn * population / (population + constants.momentum_population)
        momentum += constants.neighbour_momentum_effect * neighbours.mean(turn, voice)
        momentum += constants.swing_effect * recent.changes.swing()
    own = earlier + change * population / (population + constants.latest_population)
    own *= population / (population + constants.persistence_population)
    # Gains and losses among the elderly are mostly survival and care homes, which last longer than other moves.
    observed, expected = evidence.pooled(constants.memory)
    by_cell = evidence.mix * (observed - expected) / (expected + constants.prior_persons_youth)
    own += constants.elderly_weight * totals(by_cell[..., ELDERLY])
    own += constants.family_effect * sum(totals(by_cell[..., ages]) for ages in FAMILIES)

    record = (
        (constants.persistence * (1 + constants.town_record_effect * (1 - voice))) * limit * np.tanh(own / limit)
        + constants.neighbour_level_effect * neighbours.mean(np.clip(own, -limit, limit), voice)
        + constants.neighbour_change_effect * neighbours.mean(np.clip(change, -limit, limit), voice)
        + constants.size_effect * evidence.size
        + constants.smallness_effect * constants.latest_population / (population + constants.latest_population)
        + constants.second_opinion_effect * second_opinion
    )
    structure = constants.nearby_young_adults_effect * neighbours.mean(evidence.structure["young_adults"], voice)
    for ages, effect in constants.share_effects:
        structure += effect * evidence.structure[ages]
    # Men of working age who came without women are mostly on a building site or a posting, and leave again.
    by_sex = (evidence.observed[0] - evidence.expected[0])[..., WORKERS].sum(-1)
    influx = (by_sex[:, MALE] - by_sex[:, FEMALE]) * (1 - evidence.shock[0]) / (population + constants.few_persons)
    return Level(record, structure, np.clip(influx, 0, limit) * max(1 - evidence.history.staleness, 0), momentum)


def _past_levels(evidence: Evidence, constants: Constants) -> tuple[Floats, Floats]:
    """The level that the latest period's ratios would give today's population, and that of the earlier periods.

    Where earlier periods are missing or overlap the latest, part of it stands in for them.
    """
    history, levels, seen = evidence.history, evidence.levels, evidence.trust > 0
    weights = history.weights(constants.memory)[1:, None] * evidence.trust[1:]
    earlier = divide((weights * levels[1:]).sum(0), weights.sum(0), levels[0])
    span = np.minimum((history.lags[:, None] * seen).max(0), 1)
    earlier *= span + (1 - span) * constants.single_period_weight
    return np.where(seen[0], levels[0], earlier), earlier
