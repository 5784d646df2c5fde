"""Normal shrinkage with variances learned from the data. A weight is a precision, and 0 means no observation."""

from itertools import product
from typing import NamedTuple

import numpy as np
from scipy.special import softmax

from suikei.stats.arrays import Floats, divide

_SPREADS = np.geomspace(0.001, 1, 31)
_TYPICAL_SPREAD = 0.03
_CLEAR_GAIN = 4.0
"""The gain in log likelihood for which a column gets a variance of its own."""


class Normal(NamedTuple):
    mean: Floats
    variance: Floats

    def given(self, values: Floats, weights: Floats) -> "Normal":
        """The posterior after observing values with those precisions."""
        variance = self.variance / (1 + self.variance * weights)
        return Normal(self.mean + variance * weights * (values - self.mean), variance)


def pooled(values: Floats, weights: Floats, axis: int) -> tuple[Floats, Floats]:
    """The weighted mean along an axis, and its weight."""
    total = weights.sum(axis=axis)
    return divide((values * weights).sum(axis=axis), total), total


def blurred(weights: Floats, variance: Floats | float) -> Floats:
    """The weights once the variance is added to each observation's."""
    return weights / (1 + weights * variance)


def log_likelihood(gaps: Floats, weights: Floats, variance: Floats | float) -> Floats:
    """Of observations that miss their mean by `gaps`, with the variance added to their own; up to a constant."""
    return -0.5 * (np.log1p(weights * variance) + gaps**2 * blurred(weights, variance))


def learned_variance(values: Floats, weights: Floats) -> Floats:
    """By column: the variance of the true values about zero. Columns share one unless they clearly differ.

    The spread is a posterior mean, so a handful of areas never yields zero. Its prior gives even odds to next to none
    and to a half-Cauchy distribution.
    """
    own = np.array([log_likelihood(values, weights, spread**2).sum(axis=0) for spread in _SPREADS])
    shared = own.sum(axis=1, keepdims=True)
    stands_out = own.max(axis=0) - own[shared.argmax()] > _CLEAR_GAIN
    mass = _SPREADS / (1 + (_SPREADS / _TYPICAL_SPREAD) ** 2)
    mass[0] = mass.sum()
    prior = np.log(mass)[:, None]
    return np.asarray(_SPREADS @ softmax(np.where(stands_out, own, shared) + prior, axis=0)) ** 2


def lasting_and_span(values: Floats, weights: Floats) -> tuple[Floats, Normal]:
    """From row × period × column: the part that lasts, by the earlier periods, and the whole effect in the span."""
    earlier = pooled(values[:, :-1], weights[:, :-1], axis=1)
    lasting = Normal(np.zeros(1), learned_variance(*earlier) * earlier[1].any(axis=0)).given(*earlier)
    change = learned_variance(values[:, -1] - lasting.mean, blurred(weights[:, -1], lasting.variance))
    return lasting.mean, Normal(lasting.mean, lasting.variance + change).given(values[:, -1], weights[:, -1])


def latest_level(values: Floats, weights: Floats) -> tuple[Floats, Floats]:
    """From area × period: each area's level in the last period, and its weight, by a Kalman filter.

    The level drifts as a random walk and each period adds noise of its own, so old periods count for as much as the
    data show that they should.
    """

    def run(drift: float, noise: float) -> tuple[float, Floats, Floats]:
        level, weight, likelihood = np.zeros(len(values)), np.zeros(len(values)), 0.0
        for value, own in zip(values.T, blurred(weights, noise**2).T, strict=True):
            weight = blurred(weight, drift**2)
            joint = divide(weight * own, weight + own)
            likelihood += float((np.log(joint, where=joint > 0, out=joint * 0) - joint * (value - level) ** 2).sum())
            level, weight = divide(level * weight + value * own, weight + own), weight + own
        return likelihood, level, weight

    _, level, weight = max((run(*pair) for pair in product(_SPREADS[:24:2], repeat=2)), key=lambda result: result[0])
    return level, weight
