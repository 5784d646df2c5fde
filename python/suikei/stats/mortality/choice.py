"""Forms groups A and B for the small areas of one tier, and runs the two tests that choose between them."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields
from typing import Any, NamedTuple, Self

import numpy as np
import pandas as pd

from suikei.stats.arrays import Floats, Indices
from suikei.stats.geometry import to_points
from suikei.stats.mortality.design import SPAN_TERM, Grid, PoissonModel
from suikei.stats.mortality.groups import level_groups, neighbour_groups
from suikei.stats.mortality.panel import Panel
from suikei.stats.mortality.poisson import Fits, fit_models

_LOWEST_FACTOR = 1e-9


@dataclass(frozen=True)
class Rules:
    """The settings of method `ipss`."""

    small_area_population: float
    predicted_deaths_population: float
    prior_test_level: float
    poisson_min_age: int

    @classmethod
    def from_settings(cls, settings: Mapping[Any, Any]) -> Self:
        return cls(**{field.name: settings[field.name] for field in fields(cls)})


class Group(NamedTuple):
    """`subject` is the pool for a group A, and the area at the centre for a group B."""

    group_id: str
    subject: str
    members: Indices
    ending: str


class Choice(NamedTuple):
    """One small area's groups and tests. A test is a coefficient and its p-value, NaN if it could not be made."""

    area: int
    level_effect: float
    group_a: Group
    group_b: Group | None
    own_test: tuple[float, float]
    span_test: tuple[float, float]
    uses_b: bool

    @property
    def group(self) -> Group:
        return self.group_b if self.uses_b and self.group_b else self.group_a


class Regressions:
    """Builds and fits a panel's models on the ages that they cover, and keeps each fit by purpose and subject."""

    def __init__(self, panel: Panel, min_age: int) -> None:
        is_old = (panel.cells["age_from"] >= min_age).to_numpy()
        cells = is_old if is_old.any() else ~is_old
        self.grid = Grid.from_frames(panel.periods, panel.cells[cells])
        self.fitted: dict[tuple[str, str], Fits] = {}
        self._codes = panel.codes
        self._deaths, self._exposure = panel.deaths[..., cells], panel.exposure[..., cells]

    def levels_model(self, members: Indices) -> PoissonModel:
        """An effect for each member."""
        names = tuple(f"area {code}" for code in self._codes[members])
        return PoissonModel(self._deaths[members], self._exposure[members], np.arange(len(members)), names)

    def own_effect_model(self, group_b: Indices) -> PoissonModel:
        """An effect for the first member against the others."""
        is_own = (group_b == group_b[0]).astype(np.intp)
        return PoissonModel(self._deaths[group_b], self._exposure[group_b], is_own, ("neighbours", "own"))

    def span_model(self, group_a: Indices, group_b: Indices) -> PoissonModel:
        """The sum of A stacked on the sum of B, with an effect of B and one of B in the span."""
        deaths, exposure = (
            np.array([table[group_a].sum(axis=0), table[group_b].sum(axis=0)])
            for table in (self._deaths, self._exposure)
        )
        return PoissonModel(deaths, exposure, np.arange(2), ("group_a", "group_b"), has_span_term=True)

    def fit(self, purpose: str, subjects: Iterable[str], models: Iterable[PoissonModel]) -> list[Fits]:
        fits = fit_models(models, self.grid)
        self.fitted.update({(purpose, subject): fit for subject, fit in zip(subjects, fits, strict=True)})
        return fits


def choose_groups(panel: Panel, regressions: Regressions, rules: Rules) -> list[Choice]:
    """Group B is used if the area is typical of its neighbours, and they part from group A in the span."""
    population = panel.places["earlier_population"].to_numpy(dtype=float)
    threshold, codes = rules.small_area_population, panel.codes
    small = np.flatnonzero(population < threshold)
    effects, group_a = _groups_a(panel, regressions, small, population, threshold)

    points = to_points(panel.places["latitude"], panel.places["longitude"])
    group_b = {
        area: Group(
            f"B-{codes[area]}",
            codes[area],
            members,
            "reached" if population[members].sum() >= threshold else "small_pool",
        )
        for area, members in neighbour_groups(points, population, small, threshold).items()
    }
    subjects = [group.subject for group in group_b.values()]
    own_fits = regressions.fit(
        "own_effect", subjects, (regressions.own_effect_model(b.members) for b in group_b.values())
    )
    span_fits = regressions.fit(
        "span_effect",
        subjects,
        (regressions.span_model(group_a[area].members, b.members) for area, b in group_b.items()),
    )
    tests = {
        area: (own.best.test("own"), span.best.test(SPAN_TERM))
        for area, own, span in zip(group_b, own_fits, span_fits, strict=True)
    }

    choices = []
    for area in small.tolist():
        own_test, span_test = tests.get(area, ((np.nan, np.nan), (np.nan, np.nan)))
        uses_b = bool(own_test[1] >= rules.prior_test_level > span_test[1])
        choices.append(Choice(area, effects[area], group_a[area], group_b.get(area), own_test, span_test, uses_b))
    return choices


def _groups_a(
    panel: Panel, regressions: Regressions, small: Indices, population: Floats, threshold: float
) -> tuple[Floats, dict[int, Group]]:
    """Each area's level against its pool's mean, NaN without deaths, and each small area's group."""
    pools = _pools(panel, small, population, threshold)
    fits = regressions.fit("levels", pools, map(regressions.levels_model, pools.values()))
    effects = np.full(len(population), np.nan)
    group_of = {}
    for (pool, members), fit in zip(pools.items(), fits, strict=True):
        factors = fit.best.level_factors
        has_deaths = factors > 0
        # An area without deaths ranks lowest, and one that never had anyone ranks at the mean.
        ranking = np.log(np.maximum(factors, _LOWEST_FACTOR))
        ranking = np.nan_to_num(ranking - (ranking[has_deaths].mean() if has_deaths.any() else 0))
        effects[members[has_deaths]] = ranking[has_deaths]
        groups, ending = level_groups(ranking, population[members], threshold)
        for number, positions in enumerate(groups, start=1):
            group = Group(f"A-{pool}-{number}", pool, members[positions], ending)
            group_of.update(dict.fromkeys(group.members.tolist(), group))
    return effects, group_of


def _pools(panel: Panel, small: Indices, population: Floats, threshold: float) -> dict[str, Indices]:
    """The small areas by prefecture. A city's small wards are a pool of their own if they reach the threshold."""
    places = panel.places.iloc[small]
    siblings = pd.Series(population[small], places.index).groupby(places["parent_code"]).transform("sum")
    in_city_pool = (places["level"] == "ward") & (siblings >= threshold)
    pool = np.where(in_city_pool, places["parent_code"], panel.regions()[small])
    # A city can be the pool of its wards and of its districts.
    suffix = "/districts" if (places["level"] == "district").any() else ""
    by_pool = sorted(pd.Series(small).groupby(pool).indices.items())
    return {f"{code or 'all'}{suffix}": small[positions] for code, positions in by_pool}
