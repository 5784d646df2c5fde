"""Two ways to maximise the Poisson likelihood: one that uses the models' structure, and statsmodels."""

import warnings
from typing import NamedTuple

import numpy as np

from suikei.stats.arrays import Floats, Mask
from suikei.stats.mortality.design import Design

_TOLERANCE = 1e-9
_MAX_ITERATIONS = 25
_MAX_STEP = 2.0
_MAX_VARIANCE_INFLATION = 1e9


class Solution(NamedTuple):
    """Coefficients in the order of `Design.matrix`, and Σ deaths × log(fitted / exposure) − Σ fitted."""

    coefficients: Floats
    standard_errors: Floats
    kernel: Floats


def solve_together(deaths: Floats, exposure: Floats, design: Design) -> tuple[Solution, Mask]:
    """Newton's method on many models of one design at once. Returns their solutions, and which converged.

    The arrays are model × level × period × cell. No design matrix is formed. The levels' effects have a closed form
    given the rest, and the information matrix of the rest comes from the margins of the fitted table.
    """
    by_cell, by_period = design.by_cell, design.by_period
    cell_terms = by_cell.shape[1]
    level_deaths = deaths.sum(axis=(2, 3))
    observed = _term_totals(deaths, design).sum(axis=1)

    crude = np.log(deaths.sum(axis=(1, 2)) / exposure.sum(axis=(1, 2)))
    slopes = np.zeros(observed.shape)
    slopes[:, :cell_terms] = np.linalg.solve(np.column_stack([np.ones(len(by_cell)), by_cell]), crude.T).T[:, 1:]

    with np.errstate(all="ignore"):
        for _ in range(_MAX_ITERATIONS):
            period_factor = np.exp(np.tensordot(slopes[:, cell_terms:], by_period, axes=(1, 2)))
            fitted = exposure * period_factor[..., None] * np.exp(slopes[:, :cell_terms] @ by_cell.T)[:, None, None]
            level_factor = level_deaths / fitted.sum(axis=(2, 3))
            fitted *= level_factor[..., None, None]

            totals = _term_totals(fitted, design)
            means = totals / level_deaths[..., None]
            information = _information(fitted, design)
            scale = np.diagonal(information, axis1=1, axis2=2)
            # The ridge keeps one singular model from raising an error for all. It is caught by its variances below.
            profiled = information - totals.mT @ means + (1e-14 * scale + 1e-200)[..., None] * np.eye(scale.shape[1])
            step = np.linalg.solve(profiled, (observed - totals.sum(axis=1))[..., None])[..., 0]
            size = np.abs(step).max(axis=1, initial=0)
            if not (size > _TOLERANCE).any():
                break
            slopes += step * np.where(size > _TOLERANCE, np.minimum(1, _MAX_STEP / size), 0)[:, None]

        covariance = np.linalg.inv(profiled)
        slope_variances = np.diagonal(covariance, axis1=1, axis2=2)
        effects = np.log(level_factor)
        kernels = (level_deaths * (effects - 1)).sum(axis=1) + (observed * slopes).sum(axis=1)

        # The first level becomes the intercept, and the others their differences from it.
        level_variances = 1 / level_deaths
        level_variances[:, 1:] += level_variances[:, :1]
        effects[:, 1:] -= effects[:, :1]
        means[:, 1:] -= means[:, :1]
        level_variances += ((means @ covariance) * means).sum(axis=2)
        errors = np.sqrt(np.hstack([level_variances, slope_variances]))

    is_identified = (slope_variances * scale < _MAX_VARIANCE_INFLATION).all(axis=1) & np.isfinite(errors).all(axis=1)
    return Solution(np.hstack([effects, slopes]), errors, kernels), (size <= _TOLERANCE) & is_identified


def solve_with_statsmodels(deaths: Floats, exposure: Floats, design: Design) -> Solution | None:
    """One model, level × period × cell, as a GLM. None if its terms are not identified or it does not converge."""
    from statsmodels.genmod.families import Poisson
    from statsmodels.genmod.generalized_linear_model import GLM

    at_risk = exposure.ravel() > 0
    matrix, counts, offset = design.matrix()[at_risk], deaths.ravel()[at_risk], np.log(exposure.ravel()[at_risk])
    if np.linalg.matrix_rank(matrix) < matrix.shape[1]:
        return None
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        try:
            result = GLM(counts, matrix, family=Poisson(), offset=offset).fit(tol=1e-10)
        except (ValueError, np.linalg.LinAlgError):
            return None
        if not (result.converged and np.isfinite([result.params, result.bse]).all()):
            return None
    return Solution(result.params, result.bse, counts @ matrix @ result.params - result.mu.sum())


def _term_totals(table: Floats, design: Design) -> Floats:
    """Σ table × term, by model, level and term."""
    by_period = np.einsum("mlpc->mlp", table)[:, :, None] @ design.by_period
    return np.concatenate([np.einsum("mlpc->mlc", table) @ design.by_cell, by_period[:, :, 0]], axis=2)


def _information(fitted: Floats, design: Design) -> Floats:
    """Σ fitted × term × term, by model."""
    models, levels, periods, cells = fitted.shape
    flat = fitted.reshape(models, levels * periods, cells)
    by_cell, by_row = design.by_cell, design.by_period.reshape(levels * periods, -1)
    across = by_row.T @ flat @ by_cell
    return np.block(
        [
            [by_cell.T * np.einsum("mrc->mc", flat)[:, None] @ by_cell, across.mT],
            [across, by_row.T * np.einsum("mrc->mr", flat)[:, None] @ by_row],
        ]
    )
