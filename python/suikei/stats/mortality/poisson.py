"""Fits thousands of Poisson models, each with period as a line and as categories, and chooses by AIC."""

from collections import defaultdict
from collections.abc import Hashable, Iterable
from dataclasses import dataclass
from itertools import islice
from typing import NamedTuple

import numpy as np
from scipy.sparse import csr_array
from scipy.special import gammaln, ndtr, xlogy

from suikei.stats.arrays import Floats, Mask, divide
from suikei.stats.mortality.design import PERIOD_FORMS, Grid, PoissonModel, design
from suikei.stats.mortality.solvers import solve_together, solve_with_statsmodels

_BATCH_SIZE = 256
_AIC_TIE = 1e-6


@dataclass(frozen=True)
class Fit:
    """One model in one form. `fitter` is `fast`, `statsmodels` or, with no terms and no AIC, `failed`.

    A level, cell or period category without deaths has an effect of minus infinity. It gets no term, but counts as a
    parameter, so that the AIC is the limit that an iterative fitter approaches.
    """

    period_form: str
    fitter: str
    terms: tuple[str, ...]
    coefficients: Floats
    standard_errors: Floats
    aic: float
    period_factors: Floats
    level_factors: Floats
    """Mortality of each level against the first with deaths; 0 without deaths, NaN without exposure."""

    @property
    def p_values(self) -> Floats:
        """Of the two-sided Wald test."""
        return np.asarray(2 * ndtr(-np.abs(self.coefficients / self.standard_errors)))

    def test(self, term: str) -> tuple[float, float]:
        """A term's coefficient and p-value; NaN if the fit lacks it."""
        if term not in self.terms:
            return np.nan, np.nan
        position = self.terms.index(term)
        return float(self.coefficients[position]), float(self.p_values[position])


@dataclass(frozen=True)
class Fits:
    line: Fit
    categories: Fit

    @property
    def best(self) -> Fit:
        """The lower AIC. The line wins a tie, as when there are only two periods."""
        is_better = self.categories.aic < self.line.aic - _AIC_TIE or self.line.fitter == "failed"
        return self.categories if is_better else self.line


class _Layout:
    """The levels, cells and periods that a model can estimate, from which of its margins have deaths and exposure."""

    def __init__(self, has_deaths: Mask, has_exposure: Mask, levels: int, periods: int) -> None:
        deadly_level, deadly_period, deadly_cell = np.split(has_deaths, [levels, levels + periods])
        exposed_level, exposed_period, exposed_cell = np.split(has_exposure, [levels, levels + periods])
        self.levels, self.cells = np.flatnonzero(deadly_level), np.flatnonzero(deadly_cell)
        self.periods = {"line": np.flatnonzero(exposed_period), "categories": np.flatnonzero(deadly_period)}
        infinite = int(exposed_level.sum() + exposed_cell.sum()) - len(self.levels) - len(self.cells)
        self.infinite_effects = {
            form: infinite + int(exposed_period.sum()) - len(self.periods[form]) for form in PERIOD_FORMS
        }
        self._other_levels = np.where(exposed_level, 0.0, np.nan)

    def level_factors(self, estimated: Floats) -> Floats:
        """By model and level, given those of the levels with deaths."""
        factors = np.tile(self._other_levels, (len(estimated), 1))
        factors[:, self.levels] = estimated
        return factors


def fit_models(models: Iterable[PoissonModel], grid: Grid) -> list[Fits]:
    """Each model in both forms. Where the fast fitter does not converge, statsmodels is tried."""
    fits: list[Fits] = []
    waiting = iter(models)
    while batch := list(islice(waiting, _BATCH_SIZE)):
        fitted: dict[int, Fits] = {}
        for positions in _alike((len(model.level_names), model.has_span_term) for model in batch):
            fitted.update(
                zip(positions, _fit_same_size([batch[position] for position in positions], grid), strict=True)
            )
        fits += [fitted[position] for position in range(len(batch))]
    return fits


def _alike(keys: Iterable[Hashable]) -> Iterable[list[int]]:
    positions = defaultdict(list)
    for position, key in enumerate(keys):
        positions[key].append(position)
    return positions.values()


def _fit_same_size(models: list[PoissonModel], grid: Grid) -> list[Fits]:
    """Sums each model's rows by level, which loses nothing, and fits together those that have one layout."""
    count, levels = len(models), len(models[0].level_names)
    deaths, exposure = np.concatenate([m.deaths for m in models]), np.concatenate([m.exposure for m in models])
    rows, periods, cells = deaths.shape
    model_of = np.repeat(np.arange(count), [len(model.levels) for model in models])
    constants = np.zeros(count)
    np.add.at(constants, model_of, (xlogy(deaths, exposure) - gammaln(deaths + 1)).sum(axis=(1, 2)))
    level_of = model_of * levels + np.concatenate([model.levels for model in models])
    by_level = csr_array((np.ones(rows), (level_of, np.arange(rows))), shape=(count * levels, rows))
    deaths, exposure = (
        (by_level @ x.reshape(rows, -1)).reshape(count, levels, periods, cells) for x in (deaths, exposure)
    )

    has_deaths, has_exposure = _positive_margins(deaths), _positive_margins(exposure)
    fits: dict[int, Fits] = {}
    for alike in _alike(map(bytes, np.hstack([has_deaths, has_exposure]))):
        layout = _Layout(has_deaths[alike[0]], has_exposure[alike[0]], levels, periods)
        own_deaths, own_exposure = (
            x[alike].take(layout.levels, axis=1).take(layout.cells, axis=3) for x in (deaths, exposure)
        )
        batch = _Batch([models[position] for position in alike], layout, own_deaths, own_exposure, constants[alike])
        fits.update(zip(alike, map(Fits, *(_fit_form(batch, grid, form) for form in PERIOD_FORMS)), strict=True))
    return [fits[position] for position in range(count)]


def _positive_margins(table: Floats) -> Mask:
    """By model: its levels, then its periods, then its cells."""
    return np.hstack([np.einsum(f"mlpc->m{axis}", table) for axis in "lpc"]) > 0


class _Batch(NamedTuple):
    """Models of one layout, as model × level × period × cell. `constants` completes each log likelihood."""

    models: list[PoissonModel]
    layout: _Layout
    deaths: Floats
    exposure: Floats
    constants: Floats


def _fit_form(batch: _Batch, grid: Grid, form: str) -> list[Fit]:
    layout = batch.layout
    levels, periods = len(layout.levels), layout.periods[form]
    if not levels:
        return [_failed(batch, row, form) for row in range(len(batch.models))]
    terms = design(grid, form, levels, tuple(periods), tuple(layout.cells), batch.models[0].has_span_term)
    deaths, exposure = batch.deaths.take(periods, axis=2), batch.exposure.take(periods, axis=2)
    (coefficients, errors, kernels), converged = solve_together(deaths, exposure, terms)
    fitters = ["fast"] * len(deaths)
    for row in np.flatnonzero(~converged).tolist():
        solution = solve_with_statsmodels(deaths[row], exposure[row], terms)
        fitters[row] = "statsmodels" if solution else "failed"
        coefficients[row], errors[row], kernels[row] = solution or (0, 0, 0)

    aic = 2 * (coefficients.shape[1] + layout.infinite_effects[form] - kernels - batch.constants)
    level_factors = layout.level_factors(np.exp(coefficients[:, :levels] * (np.arange(levels) > 0)))
    period_factors = np.zeros((len(deaths), len(grid.periods)))
    period_factors[:, periods] = np.exp(coefficients[:, levels + terms.by_cell.shape[1] :] @ terms.by_period[0].T)
    named = layout.levels[1:].tolist()
    return [
        _failed(batch, row, form)
        if fitters[row] == "failed"
        else Fit(
            period_form=form,
            fitter=fitters[row],
            terms=("intercept", *[model.level_names[level] for level in named], *terms.terms),
            coefficients=coefficients[row],
            standard_errors=errors[row],
            aic=aic[row],
            period_factors=period_factors[row],
            level_factors=level_factors[row],
        )
        for row, model in enumerate(batch.models)
    ]


def _failed(batch: _Batch, row: int, form: str) -> Fit:
    """No coefficients. The levels are standardised mortality ratios, so that areas can still be ranked."""
    deaths, exposure = batch.deaths[row], batch.exposure[row]
    expected = exposure * divide(deaths.sum(axis=0), exposure.sum(axis=0))
    ratios = deaths.sum(axis=(1, 2)) / expected.sum(axis=(1, 2))
    return Fit(
        form, "failed", (), np.empty(0), np.empty(0), np.nan, np.empty(0), batch.layout.level_factors(ratios[None])[0]
    )


def predicted_span_deaths(fit: Fit, deaths: Floats, exposure: Floats) -> Floats:
    """The fitted deaths of the last period by level and cell; the observed ones if the fit failed.

    Each cell's effect is its closed form given the levels and periods, so cells outside the fit are predicted too.
    """
    if fit.fitter == "failed":
        return deaths[:, -1]
    weights = exposure * np.nan_to_num(fit.level_factors)[:, None, None] * fit.period_factors[:, None]
    return weights[:, -1] * divide(deaths.sum(axis=(0, 1)), weights.sum(axis=(0, 1)))
