"""Simulated cohort deaths with known true rates. Real ones are restricted data."""

from dataclasses import dataclass

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from suikei.stats.mortality.geometry import to_points

# A Gompertz-Makeham hazard near Japan's: a year's deaths per head at age 80 in 2015, and its growth with age.
_HAZARD_AT_80 = {"male": 0.048, "female": 0.023}
_AGEING_RATE = {"male": 0.102, "female": 0.118}
_BACKGROUND_HAZARD = 0.0002
_YEARLY_IMPROVEMENT = 0.012
_CELL = ["area_code", "period_start", "sex", "age_from"]


@dataclass(frozen=True)
class Simulation:
    """`cohort_deaths` is the input table. `truth` has the last span's `true_rate` and `in_circle` by area, sex, age."""

    cohort_deaths: pd.DataFrame
    truth: pd.DataFrame


def simulate_cohort_deaths(
    population: pd.DataFrame,
    areas: pd.DataFrame,
    *,
    seed: int,
    periods: int = 4,
    span_months: int = 27,
    min_age: int = 60,
    level_sd: float = 0.06,
    prefecture_sd: float = 0.0,
    circles: int = 12,
    radius_km: float = 30.0,
    excess: float = 0.25,
) -> Simulation:
    """Binomial deaths of the municipalities, or of their wards where those have a population.

    `population` is one series with dates five years apart, and `areas` the hierarchy, both as input tables. The span
    starts at the latest date, and up to `periods` five-year periods lead up to it. Each place keeps a level of
    mortality throughout. In the span, the hazard is higher by `excess` within circles centred on random places.
    """
    rng = np.random.default_rng(seed)
    places = _places(population, areas)
    cohorts = _cohorts(population[population["area_code"].isin(places.index)], periods, span_months, min_age)

    prefecture = pd.factorize(places.index.str[:2])[0]
    level = rng.normal(0, level_sd, len(places)) + rng.normal(0, prefecture_sd, len(places))[prefecture]
    in_circle = _in_circles(places, circles, radius_km, rng)

    place = places.index.get_indexer(pd.Index(cohorts["area_code"]))
    in_span = (cohorts["period_start"] == cohorts["period_start"].max()).to_numpy()
    relative_risk = np.exp(level[place]) * np.where(in_span & in_circle[place], 1 + excess, 1)
    true_rate = -np.expm1(-relative_risk * _cumulative_hazard(cohorts))
    cohorts["deaths"] = rng.binomial(cohorts["population"].to_numpy(dtype=int), true_rate).astype(float)

    truth = cohorts[["area_code", "sex", "age_from"]].assign(true_rate=true_rate, in_circle=in_circle[place])
    for column in ("period_start", "period_end"):
        cohorts[column] = cohorts[column].dt.date
    columns = ["area_code", "period_start", "period_end", "sex", "age_from", "age_to", "population", "deaths"]
    return Simulation(cohorts[columns], truth[in_span].reset_index(drop=True))


def _places(population: pd.DataFrame, areas: pd.DataFrame) -> pd.DataFrame:
    peopled = areas[areas["level"].isin(["municipality", "ward"]) & areas["area_code"].isin(population["area_code"])]
    return peopled[~peopled["area_code"].isin(peopled["parent_code"])].set_index("area_code").sort_index()


def _cohorts(population: pd.DataFrame, periods: int, span_months: int, min_age: int) -> pd.DataFrame:
    """Whole persons in five-year groups at the start of each period."""
    rows = population[population["age_from"] >= min_age]
    rows = rows.assign(
        period_start=pd.to_datetime(rows["reference_date"]),
        age_from=rows["age_from"].astype(int) // 5 * 5,
        is_open=rows["age_to"].isna(),
    )
    starts = rows["period_start"].drop_duplicates().sort_values().tolist()[-periods - 1 :]
    ends = [*starts[1:], starts[-1] + pd.DateOffset(months=span_months)]
    cohorts = (
        rows[rows["period_start"].isin(starts)]
        .groupby(_CELL, as_index=False)
        .agg(population=("population", "sum"), is_open=("is_open", "any"))
    )
    return cohorts.assign(
        period_end=cohorts["period_start"].map(dict(zip(starts, ends, strict=True))),
        age_to=(cohorts["age_from"] + 4).astype("Int32").mask(cohorts["is_open"]),
        population=cohorts["population"].round().astype(float),
    )


def _in_circles(places: pd.DataFrame, circles: int, radius_km: float, rng: np.random.Generator) -> NDArray[np.bool_]:
    coordinates = places.reindex(columns=["latitude", "longitude"])
    points = to_points(coordinates["latitude"], coordinates["longitude"])
    located = points[np.isfinite(points).all(axis=1)]
    centres = rng.choice(located, min(circles, len(located)), replace=False)
    return np.asarray((np.linalg.norm(points[:, None] - centres, axis=2) <= radius_km).any(axis=1))


def _cumulative_hazard(cohorts: pd.DataFrame) -> NDArray[np.float64]:
    """The hazard integrated over the period, for someone of the group's middle age."""
    years = (cohorts["period_end"] - cohorts["period_start"]).dt.days / 365.25
    slope = cohorts["sex"].map(_AGEING_RATE).astype(float)
    at_start = cohorts["sex"].map(_HAZARD_AT_80).astype(float) * np.exp(slope * (cohorts["age_from"] + 2.5 - 80))
    trend = np.exp(-_YEARLY_IMPROVEMENT * (cohorts["period_start"].dt.year + years / 2 - 2015))
    return np.asarray(trend * (at_start * np.expm1(slope * years) / slope + _BACKGROUND_HAZARD * years), dtype=float)
