"""Splitting age groups into single ages (Smith, Hyndman and Wood 2004)."""

import numpy as np
from scipy.interpolate import CubicHermiteSpline, CubicSpline

from suikei.stats.arrays import Floats


def graduate(groups: Floats, width: int) -> Floats:
    """Single ages from groups of `width` years along the last axis. The last group is open, and stays whole.

    A cubic spline runs through the people below each group's limit. Hyman's filter caps its slopes so that it never
    falls, so no age is negative and every group keeps its people.
    """
    closed = groups[..., :-1]
    if not closed.shape[-1]:
        return groups
    limits = width * np.arange(groups.shape[-1])
    below = np.cumsum(groups, axis=-1) - groups
    per_age = np.concatenate([closed[..., :1], closed, closed[..., -1:]], axis=-1) / width
    steepest = 3 * np.minimum(per_age[..., :-1], per_age[..., 1:])
    slopes = np.clip(CubicSpline(limits, below, axis=-1, bc_type="natural")(limits, 1), 0, steepest)
    curve = CubicHermiteSpline(limits, below, slopes, axis=-1)(np.arange(limits[-1] + 1))
    return np.concatenate([np.maximum(np.diff(curve), 0), groups[..., -1:]], axis=-1)
