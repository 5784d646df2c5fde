"""The schedule of mortality that all areas share, and each area's departures from it in a form that is near normal."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from scipy.special import expit, logit

from suikei.stats.arrays import Floats, divide

_ITERATIONS = 8
_RATE_LIMITS = (1e-12, 0.999)
_LEAST_SURVIVAL = 0.05
"""In a variance, so that a cohort that nearly dies out does not get a weight without bound."""
_CLEAR_GAIN = 10.0
"""The fall in deviance for which a scale other than the hazard is taken."""
_THIN_CELL = 30.0
_PATTERN_SD = 0.15
"""How far a thin cell in the span is expected to stray from the earlier periods' pattern."""


class Scale(NamedTuple):
    """What areas differ in by a constant factor: to its logarithm, back, and the rate's slope in it."""

    link: Callable[[Floats], Floats]
    inverse: Callable[[Floats], Floats]
    slope: Callable[[Floats], Floats]

    def rate(self, predictor: Floats) -> Floats:
        return np.clip(self.inverse(predictor), *_RATE_LIMITS)


HAZARD = Scale(lambda q: np.log(-np.log1p(-q)), lambda x: -np.expm1(-np.exp(x)), lambda q: (q - 1) * np.log1p(-q))
PROBABILITY = Scale(np.log, np.exp, lambda q: q)
ODDS = Scale(logit, expit, lambda q: q * (1 - q))


@dataclass(frozen=True)
class Departures:
    """`values`, by area, period and cell, are departures from `schedule` on the log scale, with precision `weights`.

    They are the working responses of a generalised linear model, so zero deaths need no special case.
    """

    scale: Scale
    schedule: Floats
    values: Floats
    weights: Floats
    rates: Floats
    deviance: float

    def span_schedule(self) -> tuple[Floats, Floats]:
        """The span's schedule and its variance. A cell with few deaths in all leans on the earlier periods."""
        weights = self.weights.sum(axis=0)
        schedule, weight = self.schedule[-1], weights[-1]
        shared = divide(weights[:-1] * weight, weights[:-1] + weight)
        shifts = divide((shared * (schedule - self.schedule[:-1])).sum(axis=1), shared.sum(axis=1))
        earlier = weights[:-1] * (shared.sum(axis=1) > 0)[:, None]
        pattern = divide((earlier * (self.schedule[:-1] + shifts[:, None])).sum(axis=0), earlier.sum(axis=0))
        borrowed = np.where(
            weight < _THIN_CELL, 1 / (divide(np.ones(1), earlier.sum(axis=0), np.inf) + _PATTERN_SD**2), 0
        )
        total = weight + borrowed
        return divide(weight * schedule + borrowed * pattern, total, np.nan), divide(np.ones(1), total, np.nan)


def departures(deaths: Floats, population: Floats) -> Departures:
    """On the scale that fits best, with the variance of deaths between binomial and Poisson as the data show it."""
    best = _fit(deaths, population, HAZARD, 0)
    for scale in (PROBABILITY, ODDS):
        other = _fit(deaths, population, scale, 0)
        if other.deviance < best.deviance - _CLEAR_GAIN:
            best = other
    excess = _excess_variance(deaths, population, best)
    return _fit(deaths, population, best.scale, excess) if excess else best


def _fit(deaths: Floats, population: Floats, scale: Scale, excess: float) -> Departures:
    """Fisher scoring, in turn for the schedule and for shrunken levels by area and period."""
    total_deaths, total = deaths.sum(axis=0), population.sum(axis=0)
    is_regular = (total_deaths > 0) & (total_deaths < total)
    crude = np.where(is_regular, divide(total_deaths, total), (total_deaths + 0.5) / (total + 1))
    schedule = scale.link(np.clip(crude, *_RATE_LIMITS))
    levels, spread = np.zeros(deaths.shape[:2]), 0.1**2

    def score() -> tuple[Floats, Floats, Floats]:
        rates = scale.rate(schedule + levels[..., None])
        slope = scale.slope(rates)
        factor = slope / (rates * np.maximum(1 - (1 - excess) * rates, _LEAST_SURVIVAL))
        return (deaths - population * rates) * factor * is_regular, population * slope * factor, rates

    for _ in range(_ITERATIONS):
        scores, weights, rates = score()
        precision = weights.sum(axis=2) + 1 / spread
        levels += np.clip((scores.sum(axis=2) - levels / spread) / precision, -1, 1)
        levels -= levels.mean(axis=0)
        spread = float((levels**2 + 1 / precision).mean())
        scores, weights, rates = score()
        schedule += np.clip(divide(scores.sum(axis=0), weights.sum(axis=0)), -1, 1)

    scores, weights, rates = score()
    deviance = -2 * float((deaths * np.log(rates) + (population - deaths) * np.log1p(-rates)).sum())
    return Departures(scale, schedule, levels[..., None] + divide(scores, weights), weights, rates, deviance)


def _excess_variance(deaths: Floats, population: Floats, fit: Departures) -> float:
    """The b in variance = n q (1 − q + b q): 0 for binomial deaths, 1 for Poisson ones, and 0 unless clearly above.

    It is the slope of the squared residuals on the odds, among the smaller cohorts, where chance outweighs all else.
    """
    expected = population * fit.rates
    is_used = (expected > 2) & (expected < 100) & (fit.rates < 0.8)
    if is_used.sum() < 50:
        return 0.0
    leverage = divide(fit.weights, fit.weights.sum(axis=2, keepdims=True))[is_used]
    rates = fit.rates[is_used]
    squares = (deaths - expected)[is_used] ** 2 / (expected[is_used] * (1 - rates)) + leverage - 1
    odds = rates / (1 - rates) * (1 - leverage)
    weighted = odds * (1 - rates) ** 2
    information = float(weighted @ odds)
    slope = float(weighted @ squares) / information if information else 0.0
    return min(slope, 1.0) if slope**2 * information > 18 and slope > 0 else 0.0
