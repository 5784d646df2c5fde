"""The fast Poisson fitter against statsmodels' GLM, on the models of method `ipss` in a simulated country."""

import time

import numpy as np
import pandas as pd
from statsmodels.genmod.families import Poisson
from statsmodels.genmod.generalized_linear_model import GLM

from suikei.demo.cohort_deaths import simulate_cohort_deaths
from suikei.settings import resolve
from suikei.stats.mortality.choice import Regressions, Rules, choose_groups
from suikei.stats.mortality.design import PERIOD_FORMS, Grid, PoissonModel, design
from suikei.stats.mortality.panel import Panel
from suikei.stats.mortality.poisson import fit_models

_PREFECTURES = 20
_PLACES_EACH = 37
_AGES = range(0, 95, 5)
_REPEATS = 10
"""Ours takes a fraction of a second, which is too short to time once."""


def measure() -> tuple[float, float]:
    """CPU seconds of ours and of statsmodels, whose design matrices are built outside its time."""
    models, grid = _models()
    start = time.process_time()
    for _ in range(_REPEATS):
        fits = fit_models(models, grid)
    ours = (time.process_time() - start) / _REPEATS

    theirs = 0.0
    for model, both in zip(models, fits, strict=True):
        for form, fit in zip(PERIOD_FORMS, (both.line, both.categories), strict=True):
            seconds, aic = _with_statsmodels(model, grid, form)
            theirs += seconds
            if not abs(fit.aic - aic) < 1e-6:
                raise AssertionError(f"The fitters disagree: AIC {fit.aic} against {aic}")
    return ours, theirs


def _with_statsmodels(model: PoissonModel, grid: Grid, form: str) -> tuple[float, float]:
    levels, (_, periods, cells) = len(model.level_names), model.deaths.shape
    terms = design(grid, form, levels, tuple(range(periods)), tuple(range(cells)), model.has_span_term)
    at_risk = model.exposure > 0
    matrix = terms.matrix().reshape(levels, periods, cells, -1)[model.levels][at_risk]
    deaths, offset = model.deaths[at_risk], np.log(model.exposure[at_risk])
    start = time.process_time()
    result = GLM(deaths, matrix, family=Poisson(), offset=offset).fit()
    aic, _ = result.aic, result.bse
    return time.process_time() - start, aic


def _models() -> tuple[list[PoissonModel], Grid]:
    simulation = simulate_cohort_deaths(*_country(), seed=1, circles=5)
    panel, rules = Panel.from_frames(simulation.cohort_deaths, simulation.places), Rules.from_settings(resolve())
    regressions = Regressions(panel, rules.poisson_min_age)
    choices = choose_groups(panel, regressions, rules)

    pools: dict[str, list[int]] = {}
    for choice in choices:
        pools.setdefault(choice.group_a.subject, []).append(choice.area)
    groups = {choice.group.group_id: choice.group.members for choice in choices}
    models = [regressions.levels_model(np.asarray(members)) for members in (*pools.values(), *groups.values())]
    for choice in choices:
        if choice.group_b:
            models.append(regressions.own_effect_model(choice.group_b.members))
            models.append(regressions.span_model(choice.group_a.members, choice.group_b.members))
    return models, regressions.grid


def _country() -> tuple[pd.DataFrame, pd.DataFrame]:
    """Population and areas. The number of municipalities in a prefecture, and their sizes, are near Japan's."""
    rng = np.random.default_rng(1)
    prefecture, number = np.divmod(np.arange(_PREFECTURES * _PLACES_EACH), _PLACES_EACH)
    areas = pd.DataFrame(
        {
            "area_code": [f"{first + 1:02}{201 + last}" for first, last in zip(prefecture, number, strict=True)],
            "level": "municipality",
            "parent_code": [f"{first + 1:02}000" for first in prefecture],
            "latitude": 33 + 0.8 * (prefecture // 5 + rng.random(len(number))),
            "longitude": 133 + prefecture % 5 + rng.random(len(number)),
        }
    )
    sizes = pd.Series(rng.lognormal(np.log(25_000), 1.4, len(areas)).clip(300), areas["area_code"])
    population = pd.MultiIndex.from_product(
        [areas["area_code"], [f"{year}-10-01" for year in range(2000, 2025, 5)], ["male", "female"], _AGES],
        names=["area_code", "reference_date", "sex", "age_from"],
    ).to_frame(index=False)
    age = population["age_from"]
    population["age_to"] = (age + 4).where(age < _AGES[-1])
    population["population"] = population["area_code"].map(sizes) * 0.03 * ((100 - age) / 30).clip(upper=1)
    return population, areas
