"""95% intervals for the Bayesian estimates of method `ipss`.

The beta posterior is too narrow, as it takes its prior for known. But the group's rate Q rests on a few hundred deaths,
V on a few members whose smallest have smooth, predicted deaths, and group A is sorted by levels that are partly chance.
The hierarchical model accounts for all the deaths at once, so it can say how far from an estimate the truth may lie.
"""

import numpy as np
from scipy.special import chndtrix, ndtri

from suikei.stats.arrays import Floats, divide
from suikei.stats.mortality.priors import TAILS

_COVERAGE = TAILS[1] - TAILS[0]
# From this many standard deviations off, the interval's far tail holds nothing.
_FAR = 6.0


def interval_around(rate: Floats, lower: Floats, upper: Floats) -> tuple[Floats, Floats]:
    """The interval centred on `rate` that holds 95% of a distribution whose own central 95% is `lower` to `upper`.

    That distribution is taken for normal on the angular scale, on which a rate of 0 or 1 is like any other.
    """
    centre, low, high = np.arcsin(np.sqrt([rate, lower, upper]))
    deviation = (high - low) / (2 * ndtri(TAILS[1]))
    offset = np.abs(centre - (low + high) / 2)
    deviations_off = divide(offset, deviation, _FAR)
    near = np.sqrt(chndtrix(_COVERAGE, 1, np.minimum(deviations_off, _FAR) ** 2))
    reach = np.where(deviations_off < _FAR, deviation * near, offset + deviation * ndtri(_COVERAGE))
    bottom, top = np.sin(np.clip([centre - reach, centre + reach], 0, np.pi / 2)) ** 2
    return np.minimum(bottom, rate), np.maximum(top, rate)
