"""Sums over the areas around each area."""

import numpy as np
from scipy.sparse import csr_array
from scipy.spatial import KDTree

from suikei.stats.arrays import Floats, Indices, divide
from suikei.stats.forecast.history import sum_by_group


class Neighbours:
    """The nearest areas where there are coordinates, and otherwise the other areas of the same parent."""

    def __init__(self, points: Floats, parents: Indices, count: int) -> None:
        has_point = np.isfinite(points.sum(axis=1))
        has_point &= has_point.sum() >= count + 2
        self._unlocated = np.flatnonzero(~has_point)
        self._family = np.unique(parents, return_inverse=True)[1]
        self._nearest = _nearest(points, np.flatnonzero(has_point), count)

    def sum(self, values: Floats) -> Floats:
        """For each area, the weighted sum of its neighbours' values, without its own."""
        sums: Floats = (self._nearest @ values.reshape(len(values), -1)).reshape(values.shape)
        if len(self._unlocated):
            by_family = sum_by_group(values, self._family, int(self._family.max()) + 1)
            sums[self._unlocated] = by_family[self._family[self._unlocated]] - values[self._unlocated]
        return sums

    def mean(self, values: Floats, weights: Floats) -> Floats:
        """For each area, the mean of its neighbours' values and of a zero with weight one, which tempers a few."""
        return self.sum(weights * values) / (self.sum(weights) + 1)


def _nearest(points: Floats, located: Indices, count: int) -> csr_array:
    """Weights that fall to zero at the first area left out, so that ties in distance cannot matter."""
    shape = (len(points), len(points))
    if not len(located):
        return csr_array(shape)
    distance, found = map(np.asarray, KDTree(points[located]).query(points[located], count + 2))
    reach = distance[:, -1:]
    weights = (1 - divide(distance, reach, 1) ** 2) ** 2
    weights[located[found] == located[:, None]] = 0
    return csr_array((weights.ravel(), (np.repeat(located, count + 2), located[found].ravel())), shape=shape)
