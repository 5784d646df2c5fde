"""Fits thousands of Poisson models, each with period as a line and as categories, and chooses by AIC."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import islice

import numpy as np
from scipy.special import gammaln, ndtr, xlogy

from suikei.stats.mortality.design import PERIOD_FORMS, Design, Grid, PoissonModel, design
from suikei.stats.mortality.panel import Floats, Indices, ratio
from suikei.stats.mortality.solvers import Solution, solve_together, solve_with_statsmodels

_BATCH_SIZE = 512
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


class _Table:
    """A model's rows summed by level, which loses nothing, and cut to the levels and cells that have deaths."""

    def __init__(self, model: PoissonModel) -> None:
        deaths, exposure = model.deaths, model.exposure
        self.constant = float((xlogy(deaths, exposure) - gammaln(deaths + 1)).sum())
        self.has_span_term = model.has_span_term
        if not np.array_equal(model.levels, np.arange(len(model.level_names))):
            membership = (model.levels == np.arange(len(model.level_names))[:, None]) * 1.0
            deaths, exposure = np.tensordot(membership, deaths, 1), np.tensordot(membership, exposure, 1)

        self.levels = np.flatnonzero(deaths.any(axis=(1, 2)))
        self.cells = np.flatnonzero(deaths.any(axis=(0, 1)))
        self.level_is_exposed = exposure.any(axis=(1, 2))
        self.level_terms = ("intercept", *(model.level_names[level] for level in self.levels[1:]))
        exposed = self.level_is_exposed.sum() + exposure.any(axis=(0, 1)).sum()
        self.infinite_effects = int(exposed) - len(self.levels) - len(self.cells)
        self.deaths, self.exposure = deaths[self.levels][..., self.cells], exposure[self.levels][..., self.cells]
        self.periods = {
            "line": np.flatnonzero(self.exposure.any(axis=(0, 2))),
            "categories": np.flatnonzero(self.deaths.any(axis=(0, 2))),
        }

    def shape(self, form: str) -> tuple[int, tuple[int, ...], tuple[int, ...], bool]:
        return len(self.levels), tuple(self.periods[form].tolist()), tuple(self.cells.tolist()), self.has_span_term


def fit_models(models: Iterable[PoissonModel], grid: Grid) -> list[Fits]:
    """Each model in both forms. Where the fast fitter does not converge, statsmodels is tried."""
    tables: Iterator[_Table] = map(_Table, models)
    fits: list[Fits] = []
    while batch := list(islice(tables, _BATCH_SIZE)):
        fits += map(Fits, *(_fit_form(batch, grid, form) for form in PERIOD_FORMS))
    return fits


def _fit_form(tables: list[_Table], grid: Grid, form: str) -> list[Fit]:
    alike = defaultdict(list)
    for position, table in enumerate(tables):
        if len(table.levels):
            alike[table.shape(form)].append(position)

    fits = {}
    for shape, positions in alike.items():
        terms, periods = design(grid, form, *shape), tables[positions[0]].periods[form]
        deaths = np.stack([tables[position].deaths for position in positions])[:, :, periods]
        exposure = np.stack([tables[position].exposure for position in positions])[:, :, periods]
        for row, (position, fast) in enumerate(zip(positions, solve_together(deaths, exposure, terms), strict=True)):
            if solution := fast or solve_with_statsmodels(deaths[row], exposure[row], terms):
                fits[position] = _fit(tables[position], form, "fast" if fast else "statsmodels", terms, solution)
    return [fits.get(position) or _failed(table, form) for position, table in enumerate(tables)]


def _fit(table: _Table, form: str, fitter: str, terms: Design, solution: Solution) -> Fit:
    coefficients, levels = solution.coefficients, len(table.levels)
    periods: Indices = table.periods[form]
    parameters = len(coefficients) + table.infinite_effects + len(table.periods["line"]) - len(periods)

    level_factors = np.where(table.level_is_exposed, 0.0, np.nan)
    level_factors[table.levels] = np.exp(np.concatenate([[0], coefficients[1:levels]]))
    period_factors = np.zeros(table.deaths.shape[1])
    period_factors[periods] = np.exp(terms.by_period[0] @ coefficients[levels + terms.by_cell.shape[1] :])
    return Fit(
        period_form=form,
        fitter=fitter,
        terms=table.level_terms + terms.terms,
        coefficients=coefficients,
        standard_errors=solution.standard_errors,
        aic=2 * parameters - 2 * (solution.kernel + table.constant),
        period_factors=period_factors,
        level_factors=level_factors,
    )


def _failed(table: _Table, form: str) -> Fit:
    """No coefficients. The levels are standardised mortality ratios, so that areas can still be ranked."""
    expected = table.exposure * ratio(table.deaths.sum(axis=0), table.exposure.sum(axis=0), 0)
    level_factors = np.where(table.level_is_exposed, 0.0, np.nan)
    level_factors[table.levels] = table.deaths.sum(axis=(1, 2)) / expected.sum(axis=(1, 2))
    return Fit(form, "failed", (), np.empty(0), np.empty(0), np.nan, np.empty(0), level_factors)


def predicted_span_deaths(fit: Fit, deaths: Floats, exposure: Floats) -> Floats:
    """The fitted deaths of the last period by level and cell; the observed ones if the fit failed.

    Each cell's effect is its closed form given the levels and periods, so cells outside the fit are predicted too.
    """
    if fit.fitter == "failed":
        return deaths[:, -1]
    weights = exposure * np.nan_to_num(fit.level_factors)[:, None, None] * fit.period_factors[:, None]
    return weights[:, -1] * ratio(deaths.sum(axis=(0, 1)), weights.sum(axis=(0, 1)), 0)
