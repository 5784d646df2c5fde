"""Method `recommended`: a hierarchical model that shares strength across ages, earlier periods and neighbours.

log hazard = the span's schedule + the area's lasting level + its shock in the span + its pattern by sex and age
"""

import numpy as np
import pandas as pd
from scipy.special import ndtri

from suikei.stats.arrays import Floats, Indices, divide
from suikei.stats.geometry import to_points
from suikei.stats.mortality.baseline import departures
from suikei.stats.mortality.mixture import Mixture, sharpen
from suikei.stats.mortality.panel import Panel
from suikei.stats.mortality.priors import TAILS, raw_estimate
from suikei.stats.mortality.shrinkage import Normal, blurred, lasting_and_span, latest_level, learned_variance, pooled
from suikei.stats.mortality.spatial import Neighbourhoods

_AREA_PATTERN_SD = 0.03
"""Limits the weight of one large area in its region's pattern."""
_COVERAGE_TOLERANCE = 0.005
_DEPTH = {"nation": 0, "prefecture": 1}


def estimate_recommended(cohorts: pd.DataFrame, places: pd.DataFrame) -> pd.DataFrame:
    """The latest period's rate and 95% interval by area, sex and age. The arguments are those of `estimate_ipss`."""
    panel = Panel.from_frames(cohorts, places)
    estimates = np.array(raw_estimate(panel.deaths[:, -1], panel.population[:, -1]))
    basis = np.full(panel.is_given.shape, "raw", dtype=object)
    is_parent = np.ones(len(panel.places), dtype=bool)
    for areas in panel.tiers().values():
        estimates[:, areas] = _estimate_tier(panel.take(areas))
        basis[areas], is_parent[areas] = "hierarchical", False

    parent_codes = panel.places["parent_code"].to_numpy(dtype=object)
    depth = panel.places["level"].map(_DEPTH).fillna(len(_DEPTH)).to_numpy()
    for parent in sorted(np.flatnonzero(is_parent).tolist(), key=lambda area: -depth[area]):
        children = np.flatnonzero(parent_codes == panel.codes[parent])
        from_children, is_covered = _from_children(panel, parent, children, estimates[:, children])
        estimates[:, parent, is_covered] = from_children[:, is_covered]
        basis[parent, is_covered] = "children"

    rate, lower, upper = estimates
    return panel.span_frame(estimated_rate=rate, lower_95=lower, upper_95=upper, estimate_basis=basis)


def _estimate_tier(panel: Panel) -> Floats:
    """The rate, lower bound and upper bound, by area and cell."""
    fit = departures(panel.deaths, panel.population)
    regions = pd.factorize(panel.regions())[0]
    near = Neighbourhoods(to_points(panel.places["latitude"], panel.places["longitude"]), regions)

    levels, level_weights = pooled(fit.values, fit.weights, axis=2)
    level = _span_level(levels, level_weights, near)
    pattern = _span_pattern(fit.values - levels[..., None], fit.weights, regions, panel.cells)
    schedule, schedule_variance = fit.span_schedule()

    posterior = Mixture(
        level.log_shares[:, None],
        level.mean[:, None] + (schedule + pattern.mean)[..., None],
        level.variance[:, None] + (schedule_variance + pattern.variance)[..., None],
    )
    centre, (lower, upper) = posterior.expectation(), map(posterior.quantile, TAILS)
    return fit.scale.rate(np.array([centre, np.minimum(lower, centre), np.maximum(upper, centre)]))


def _span_level(levels: Floats, weights: Floats, near: Neighbourhoods) -> Mixture:
    """Each area's level in the span, from its levels by period: what lasts plus the shock, both smoothed in space."""
    lasting = Normal(np.zeros(len(levels)), np.zeros(len(levels)))
    if weights[:, :-1].any():
        earlier = latest_level(levels[:, :-1], weights[:, :-1])
        lasting = near.krige(*earlier).prediction.given(*earlier)

    shock, shock_weights = levels[:, -1] - lasting.mean, blurred(weights[:, -1], lasting.variance)
    centre, _ = pooled(shock, blurred(shock_weights, learned_variance(shock[:, None], shock_weights[:, None])), axis=0)
    prior = sharpen(near.krige(shock - centre, shock_weights), shock - centre, shock_weights)
    level = Mixture(
        prior.log_shares, prior.mean + (centre + lasting.mean)[:, None], prior.variance + lasting.variance[:, None]
    )
    return level.given(levels[:, -1], weights[:, -1])


def _span_pattern(residuals: Floats, weights: Floats, regions: Indices, cells: pd.DataFrame) -> Normal:
    """Departures by area and cell in the span: the region's by cell, then the area's by sex, along age, and by cell."""
    mean, variance = np.zeros((2, len(residuals), len(cells)))

    def explain(lasting: Floats, span: Normal) -> None:
        residuals[:, :-1] -= lasting[:, None]
        residuals[:, -1] -= span.mean
        mean[:] += span.mean
        variance[:] += span.variance

    if regions.max() > 0:
        capped = blurred(weights, _AREA_PATTERN_SD**2)
        sums, totals = np.zeros((2, regions.max() + 1, *residuals.shape[1:]))
        np.add.at(sums, regions, capped * residuals)
        np.add.at(totals, regions, capped)
        lasting, span = lasting_and_span(divide(sums, totals), totals)
        explain(lasting[regions], Normal(span.mean[regions], span.variance[regions]))

    for covariate in (cells["sex"] == "female", cells["age_from"] / 20):
        values: Floats = np.asarray(covariate, dtype=np.float64)
        # Centred within each area and period, so that the effect leaves the level alone.
        contrast = values - pooled(values, weights, axis=2)[0][..., None]
        contrast *= weights.any(axis=2, keepdims=True)
        information = (weights * contrast**2).sum(axis=2, keepdims=True)
        effects = divide((weights * contrast * residuals).sum(axis=2, keepdims=True), information)
        lasting, span = lasting_and_span(effects, information)
        in_span = contrast[:, -1]
        explain(lasting * in_span, Normal(span.mean * in_span, span.variance * in_span**2))

    explain(*lasting_and_span(residuals, weights))
    return Normal(mean, variance)


def _from_children(panel: Panel, parent: int, children: Indices, estimates: Floats) -> tuple[Floats, Floats]:
    """The children's mean estimate by cell, and whether they cover the parent in population and in deaths.

    Its error is at most the children's mean error, and no more than that of the parent's raw rate.
    """
    population, deaths = panel.population[:, -1], panel.deaths[:, -1]
    is_covered = np.all(
        [
            np.isclose(table[children].sum(axis=0), table[parent], rtol=_COVERAGE_TOLERANCE)
            for table in (population, deaths)
        ],
        axis=0,
    )
    weights = np.where(population[children].any(axis=0), population[children], 1.0)
    rate, lower, upper = (estimates * weights).sum(axis=1) / weights.sum(axis=0)
    margin = ndtri(TAILS[1]) * np.sqrt(divide(rate * (1 - rate), population[parent], np.inf))
    return np.array([rate, np.maximum(lower, rate - margin), np.minimum(upper, rate + margin)]), is_covered
