"""What the other areas say about each area: kriging from its nearest neighbours and from the rest of its region."""

from typing import NamedTuple

import numpy as np
from scipy.optimize import minimize
from scipy.spatial import KDTree

from suikei.stats.arrays import Floats, Indices, divide
from suikei.stats.mortality.shrinkage import Normal, blurred, learned_variance, log_likelihood

_NEIGHBOURS = 20
_SAMPLE = 2000
_POWER = 1.5
"""Correlation is exp(−(distance / range)^1.5): smoother than the exponential, yet able to follow an edge."""
_FAR_KM = 1e6
_TYPICAL_SPREADS = (0.03, 0.02, 0.02)
_PRIOR_LOG_SD = 1.2


class Kriging(NamedTuple):
    """Each area's value as predicted without its own observation, and the variance before any observation."""

    prediction: Normal
    marginal_variance: float


class Neighbourhoods:
    """Each area's nearest neighbours. Without coordinates an area has none, and only its region informs it."""

    def __init__(self, points: Floats, regions: Indices) -> None:
        located = np.flatnonzero(np.isfinite(points).all(axis=1))
        count = max(min(_NEIGHBOURS, len(located) - 1), 0)
        self.points, self.regions = points, regions
        self.neighbours = np.zeros((len(points), count), dtype=np.intp)
        self.is_real = np.zeros((len(points), count), dtype=bool)
        self.spacing_km = 1.0
        if count:
            distances, found = map(np.asarray, KDTree(points[located]).query(points[located], count + 1))
            self_last = np.argsort(located[found] == located[:, None], axis=1, kind="stable")
            self.neighbours[located] = np.take_along_axis(located[found], self_last, axis=1)[:, :count]
            self.is_real[located] = True
            self.spacing_km = max(float(np.median(distances[:, min(count, 6)])), 0.01)

    def krige(self, values: Floats, weights: Floats) -> Kriging:
        """A value is the sum of three parts with mean zero: the area's own, its region's, and a smooth field.

        Their variances and the field's range are those that best predict each area from the others, under weak priors.
        """
        rough = float(learned_variance(values[:, None], weights[:, None])[0])
        sample = np.unique(np.linspace(0, len(values) - 1, _SAMPLE).astype(np.intp))
        systems = _Systems(self, values, weights, rough, sample)
        typical = np.log([*_TYPICAL_SPREADS, 2 * self.spacing_km])

        def loss(logs: Floats) -> float:
            mean, variance = systems.predict(np.exp(logs))
            fit = log_likelihood(values[sample] - mean, weights[sample], variance).sum()
            return float(0.5 * (((logs - typical) / _PRIOR_LOG_SD) ** 2).sum() - fit)

        start = np.append(np.full(3, 0.5 * np.log(rough / 3)), typical[3])
        bounds = [(centre - 5, centre + 4) for centre in typical]
        parameters = np.exp(minimize(loss, start, method="L-BFGS-B", bounds=bounds, tol=1e-5, options={"eps": 1e-5}).x)
        chunks = np.array_split(np.arange(len(values)), len(values) // (5 * _SAMPLE) + 1)
        parts = [_Systems(self, values, weights, rough, chunk).predict(parameters) for chunk in chunks]
        return Kriging(Normal(*np.concatenate(parts, axis=1)), float((parameters[:3] ** 2).sum()))


class _Systems:
    """For some areas, the observations that inform each: its neighbours, then the mean of the rest of its region."""

    def __init__(self, near: Neighbourhoods, values: Floats, weights: Floats, rough: float, areas: Indices) -> None:
        neighbours, is_real, region = near.neighbours[areas], near.is_real[areas], near.regions[areas]
        in_region = is_real & (near.regions[neighbours] == region[:, None])

        def over_the_rest(terms: Floats) -> Floats:
            return np.bincount(near.regions, terms)[region] - terms[areas] - (terms[neighbours] * in_region).sum(axis=1)

        share = blurred(weights, rough)
        total = over_the_rest(share) * (over_the_rest(np.sign(share)) > 0.5)
        self.concentration = np.clip(divide(over_the_rest(share**2), total**2, 1), 0, 1)
        rest_weight = divide(total**2, over_the_rest(divide(share**2, weights)))
        self.values = np.column_stack([values[neighbours], divide(over_the_rest(share * values), total)])
        self.noise = 1 / np.maximum(np.column_stack([weights[neighbours] * is_real, rest_weight]), 1e-9)

        # Position 0 is the area itself, and the last is the rest of its region, which is far from everything.
        members = np.column_stack([areas, neighbours, areas])
        points = near.points[members]
        points[:, -1] = np.nan
        distances = np.nan_to_num(np.linalg.norm(points[:, :, None] - points[:, None], axis=3), nan=_FAR_KM)
        self.powers = distances**_POWER
        self.same_region = near.regions[members][:, :, None] == near.regions[members][:, None]

    def predict(self, parameters: Floats) -> Normal:
        own, regional, field = parameters[:3] ** 2
        correlation = np.exp(-np.minimum(self.powers / parameters[3] ** _POWER, 50))
        covariance = regional * self.same_region + field * correlation
        among, towards = covariance[:, 1:, 1:], covariance[:, 0, 1:]
        variances = self.noise + own + regional + field
        # The field averages out over a region more slowly than the areas' own parts do.
        variances[:, -1] = self.noise[:, -1] + regional + own * self.concentration + field * np.sqrt(self.concentration)
        diagonal = np.arange(variances.shape[1])
        among[:, diagonal, diagonal] = variances
        shares = np.linalg.solve(among, towards[..., None])[..., 0]
        return Normal((shares * self.values).sum(axis=1), own + regional + field - (shares * towards).sum(axis=1))
