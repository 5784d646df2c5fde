"""Each area's record, set against that of its reference: the population whose ratios it is compared with."""

from dataclasses import dataclass

import numpy as np

from suikei.stats.arrays import Floats, Indices, divide
from suikei.stats.forecast.constants import Constants
from suikei.stats.forecast.history import History, between, per_cell, sum_by_group, totals

BROAD_AGES = {
    "infants": between(0, 4),
    "children": between(5, 14),
    "students": between(15, 24),
    "young_adults": between(25, 39),
    "middle_aged": between(40, 64),
    "oldest": between(75),
}


@dataclass(frozen=True)
class Evidence:
    """Arrays by period have the period as their first axis."""

    history: History
    observed: Floats
    """People at the end of each period."""
    expected: Floats
    """The same, had the area followed its reference's ratios of that period."""
    levels: Floats
    """By period and area: the share by which that period's ratios would put today's people above the reference's."""
    prospect: Floats
    """People that the reference's ratios would give in the first step."""
    mix: Floats
    """Each cell's share of its area's prospect. A handful of people is filled out with the reference's ages."""
    trust: Floats
    """By period and area, from 0 to 1: low for a one-off event, zero where the area was not observed."""
    shock: Floats
    """By period and area, from 0 to 1: how far the period is taken for a sudden loss that will not recur."""
    population: Floats
    size: Floats
    """Log population, less that of the area where the average resident of the same reference lives."""
    structure: dict[str, Floats]
    """The share of each broad age group, less the reference's."""

    @property
    def freshness(self) -> Floats:
        """By area, from 0 to 1: how far the latest period is an ordinary one that ended on the base date."""
        return np.asarray(self.trust[0] * max(1 - self.history.staleness, 0))

    def pooled(self, memory: float) -> tuple[Floats, Floats]:
        """Observed and expected people summed over the periods, with old and untrusted ones counting for less."""
        weights = self.history.weights(memory)[:, None] * self.trust
        return np.einsum("ta,task->ask", weights, self.observed), np.einsum("ta,task->ask", weights, self.expected)


def weigh_evidence(
    history: History, reference: History, group: Indices, reference_ratios: Floats, constants: Constants
) -> Evidence:
    """`group` gives each area's row in `reference` and in the reference's ratios for the first step."""
    expected = history.exposures * divide(reference.outcomes, reference.exposures)[:, group]
    observed = history.outcomes * (reference.exposures > 0)[:, group]
    seen = totals(expected) > 0
    gain = divide(totals((observed - expected)[..., 1:]), totals(expected[..., 1:]) + constants.cell_persons)
    ordinary = seen / (1 + (gain / constants.event_scale) ** 2)
    shock = _sudden_losses(gain, ordinary, totals(expected), history, constants)

    prospect = history.base_exposure(constants.mothers) * reference_ratios[group]
    usual_mix = _shares(reference.base_exposure(constants.mothers) * reference_ratios)
    mix = _shares(prospect + constants.few_persons * usual_mix[group])
    gaps = (observed + constants.cell_persons) / (expected + constants.cell_persons)

    population = totals(history.base)
    log_size = np.log(population + constants.few_persons)
    sums = sum_by_group(np.column_stack([population * log_size, population]), group, len(reference.base))
    structure = {}
    for name, band in BROAD_AGES.items():
        usual = divide(totals(reference.base[..., band]), totals(reference.base))[group]
        excess = divide(totals(history.base[..., band]) - usual * population, population + constants.few_persons)
        structure[name] = np.clip(excess, -constants.largest_share_gap, constants.largest_share_gap)
    return Evidence(
        history=history,
        observed=observed,
        expected=expected,
        levels=np.einsum("task,ask->ta", np.minimum(gaps, constants.largest_ratio) - 1, mix),
        prospect=prospect,
        mix=mix,
        trust=ordinary * (1 - shock),
        shock=shock,
        population=population,
        size=log_size - divide(sums[:, 0], sums[:, 1])[group],
        structure=structure,
    )


def _shares(people: Floats) -> Floats:
    return divide(people, per_cell(totals(people)))


def _sudden_losses(gain: Floats, ordinary: Floats, people: Floats, history: History, constants: Constants) -> Floats:
    """A disaster or a closure: a loss far beyond the area's own earlier periods. It takes an earlier period to tell."""
    shock = np.zeros_like(gain)
    scale = constants.shock_scale * np.sqrt(1 + divide(np.array(constants.shock_population), people))
    for index, lag in enumerate(history.lags):
        weights = (history.weights(constants.memory) * (history.lags > lag))[:, None] * ordinary
        before = divide((weights * gain).sum(0), weights.sum(0), gain[index])
        odds = (np.maximum(np.minimum(before, 0) - gain[index], 0) / scale[index]) ** constants.shock_sharpness
        shock[index] = odds / (1 + odds)
    return shock
