"""A shock strikes some places and spares the rest, which a mixture describes better than one normal distribution."""

from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize
from scipy.special import log_softmax, logsumexp, ndtr, softmax

from suikei.stats.arrays import Floats
from suikei.stats.mortality.shrinkage import Normal, log_likelihood
from suikei.stats.mortality.spatial import Kriging

_STARTS = ((-0.3, 2.0), (0.3, -2.0), (0.0, 2.0, -2.0))
"""Where the search puts the components' means at first, in standard deviations. The first is the common one."""
_SAMPLE = 5000
_BISECTIONS = 30


class Mixture(NamedTuple):
    """Normal components along the last axis."""

    log_shares: Floats
    mean: Floats
    variance: Floats

    def given(self, values: Floats, weights: Floats) -> "Mixture":
        """The posterior after one observation of each area."""
        posterior = Normal(self.mean, self.variance).given(values[:, None], weights[:, None])
        return Mixture(log_softmax(self._joint(values, weights), axis=-1), *posterior)

    def log_likelihood(self, values: Floats, weights: Floats) -> float:
        return float(np.sum(logsumexp(self._joint(values, weights), axis=-1)))

    def expectation(self) -> Floats:
        return np.asarray((softmax(self.log_shares, axis=-1) * self.mean).sum(axis=-1))

    def quantile(self, probability: float) -> Floats:
        shares, spread = np.exp(self.log_shares), np.sqrt(self.variance)
        low, high = (self.mean - 4 * spread).min(axis=-1), (self.mean + 4 * spread).max(axis=-1)
        for _ in range(_BISECTIONS):
            middle = (low + high) / 2
            is_below = (shares * ndtr((middle[..., None] - self.mean) / spread)).sum(axis=-1) < probability
            low, high = np.where(is_below, middle, low), np.where(is_below, high, middle)
        return np.asarray((low + high) / 2)

    def _joint(self, values: Floats, weights: Floats) -> Floats:
        return self.log_shares + log_likelihood(values[:, None] - self.mean, weights[:, None], self.variance)


def sharpen(kriging: Kriging, values: Floats, weights: Floats) -> Mixture:
    """Each area's prior from the others, with the normal distribution of all areas replaced by a fitted mixture.

    Dividing the kriging prediction by that normal distribution leaves the neighbours' evidence, which then weighs the
    mixture's components. The mixture has up to three, and by BIC; with one, the prediction stays as it is.
    """
    (mean, variance), spread = kriging.prediction, np.sqrt(kriging.marginal_variance)
    evidence = np.column_stack([np.maximum(1 / variance - 1 / spread**2, 0), mean / variance])
    every = slice(None, None, len(values) // _SAMPLE + 1)

    def mixture(parameters: Floats, areas: slice) -> Mixture:
        odds, centres, log_widths = parameters[1:].reshape(3, -1)
        centres, variances = centres * spread, (np.exp(log_widths) * spread) ** 2
        precision, pull = np.exp(parameters[0]) * evidence[areas].T[..., None]
        narrowed = variances / (1 + variances * precision)
        moved = narrowed * (centres / variances + pull)
        fit = 0.5 * (np.log(narrowed / variances) + moved**2 / narrowed - centres**2 / variances)
        return Mixture(log_softmax(odds + fit, axis=-1), moved, narrowed)

    def loss(parameters: Floats, start: Floats) -> float:
        fit = mixture(parameters, every).log_likelihood(values[every], weights[every])
        return 0.5 * float(((parameters - start) ** 2).sum()) - fit

    best = Mixture(np.zeros((len(values), 1)), mean[:, None], variance[:, None])
    least = -Mixture(*(part[every] for part in best)).log_likelihood(values[every], weights[every])
    for centres in _STARTS:
        count = len(centres)
        start = np.concatenate([[0, 0], np.full(count - 1, -2.0), centres, np.full(count, np.log(0.5))])
        result = minimize(loss, start, args=(start,), method="L-BFGS-B", bounds=[(-8, 8)] * len(start), tol=1e-6)
        criterion = result.fun + 1.5 * (count - 1) * np.log(max(len(values[every]), 10))
        if criterion < least:
            best, least = mixture(result.x, slice(None)), criterion
    return best
