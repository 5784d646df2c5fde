"""Simulated cohort deaths with known true rates. Real ones are restricted data."""

from dataclasses import dataclass

import numpy as np
import pandas as pd

from suikei.demo.hazard import cumulative_hazard
from suikei.stats.arrays import Mask
from suikei.stats.geometry import to_points

_CELL = ["area_code", "period_start", "sex", "age_from"]


@dataclass(frozen=True)
class Simulation:
    """`cohort_deaths` is the input table. `truth` has the last span's `true_rate` and `in_circle` by area, sex, age.

    `places` describes the areas as the estimators in `suikei.stats.mortality` take them.
    """

    cohort_deaths: pd.DataFrame
    truth: pd.DataFrame
    places: pd.DataFrame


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
    mortality throughout: its own, and with `prefecture_sd` also its prefecture's. In the span, the hazard is higher by
    `excess` within circles centred on random places.
    """
    rng = np.random.default_rng(seed)
    places = _places(population, areas)
    cohorts = _cohorts(population[population["area_code"].isin(places.index)], periods, span_months, min_age)

    prefecture = pd.factorize(places["prefecture_code"])[0]
    level = rng.normal(0, level_sd, len(places)) + rng.normal(0, prefecture_sd, len(places))[prefecture]
    in_circle = _in_circles(places, circles, radius_km, rng)

    place = places.index.get_indexer(pd.Index(cohorts["area_code"]))
    in_span = (cohorts["period_start"] == cohorts["period_start"].max()).to_numpy()
    relative_risk = np.exp(level[place]) * np.where(in_span & in_circle[place], 1 + excess, 1)
    years = (cohorts["period_end"] - cohorts["period_start"]).dt.days / 365.25
    hazard = cumulative_hazard(
        cohorts["sex"] == "female", cohorts["age_from"] + 2.5, cohorts["period_start"].dt.year, years
    )
    true_rate = -np.expm1(-relative_risk * hazard)
    cohorts["deaths"] = rng.binomial(cohorts["population"].to_numpy(dtype=int), true_rate).astype(float)

    truth = cohorts[["area_code", "sex", "age_from"]].assign(true_rate=true_rate, in_circle=in_circle[place])
    for column in ("period_start", "period_end"):
        cohorts[column] = cohorts[column].dt.date
    columns = ["area_code", "period_start", "period_end", "sex", "age_from", "age_to", "population", "deaths"]
    return Simulation(cohorts[columns], truth[in_span].reset_index(drop=True), places.reset_index())


def _places(population: pd.DataFrame, areas: pd.DataFrame) -> pd.DataFrame:
    is_counted = areas["area_code"].isin(population["area_code"].unique())
    peopled = areas[areas["level"].isin(["municipality", "ward"]) & is_counted]
    places = peopled[~peopled["area_code"].isin(peopled["parent_code"])].set_index("area_code").sort_index()
    totals = population.pivot_table("population", "area_code", "reference_date", aggfunc="sum").reindex(places.index)
    return places.reindex(columns=["level", "parent_code", "latitude", "longitude"]).assign(
        prefecture_code=places.index.str[:2] + "000",
        start_population=totals.iloc[:, -1],
        earlier_population=totals.iloc[:, -2:].iloc[:, 0],
    )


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


def _in_circles(places: pd.DataFrame, circles: int, radius_km: float, rng: np.random.Generator) -> Mask:
    points = to_points(places["latitude"], places["longitude"])
    located = points[np.isfinite(points).all(axis=1)]
    centres = rng.choice(located, min(circles, len(located)), replace=False)
    return np.asarray((np.linalg.norm(points[:, None] - centres, axis=2) <= radius_km).any(axis=1))
