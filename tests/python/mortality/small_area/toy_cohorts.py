"""Small simulated inputs for the estimators, drawn independently of the demo's simulator."""

import numpy as np
import pandas as pd

from suikei.settings import resolve
from suikei.stats.mortality.choice import Rules
from suikei.stats.mortality.ipss import estimate_ipss
from suikei.stats.mortality.recommended import estimate_recommended

RULES = Rules.from_settings(resolve())
CELL = ["area_code", "sex", "age_from"]
DATES = pd.to_datetime(["2000-10-01", "2005-10-01", "2010-10-01", "2015-10-01", "2020-10-01", "2023-01-01"])


def toy_places(sizes, rng, prefectures=1):
    """Municipalities scattered over one degree, with prefectures as bands from west to east."""
    east = rng.random(len(sizes))
    prefecture = [f"{1 + int(share * prefectures):02}" for share in east]
    parents = [f"{code}000" for code in prefecture]
    return pd.DataFrame(
        {
            "area_code": [f"{code}{201 + number}" for number, code in enumerate(prefecture)],
            "level": "municipality",
            "parent_code": parents,
            "prefecture_code": parents,
            "latitude": 36 + rng.random(len(sizes)),
            "longitude": 138 + east,
            "start_population": sizes,
            "earlier_population": sizes,
        }
    )


def toy_cohorts(places, rng, periods=5, ages=(60, 65, 70, 75), level_sd=0.06, shock=1.0):
    """Binomial deaths. An area's lasting level, and its shock in the span, multiply the odds of death."""
    area, period, female, age = np.indices((len(places), periods, 2, len(ages))).reshape(4, -1)
    starts, ends = DATES[-periods - 1 : -1][period], DATES[-periods:][period]
    age_from = np.array(ages)[age]
    risk = rng.lognormal(0, level_sd, len(places))[area]
    risk *= np.where(period == periods - 1, np.broadcast_to(shock, len(places))[area], 1)
    odds = risk * (ends - starts).days.to_numpy() / 365 * 0.012 * np.exp(0.09 * (age_from - 60) - 0.6 * female)
    population = rng.poisson(places["start_population"].to_numpy()[area] * 0.03)
    return pd.DataFrame(
        {
            "area_code": places["area_code"].to_numpy()[area],
            "period_start": starts,
            "period_end": ends,
            "sex": np.where(female, "female", "male"),
            "age_from": age_from,
            "age_to": pd.Series(age_from + 4, dtype="Int32").mask(age_from == ages[-1]),
            "population": population * 1.0,
            "deaths": rng.binomial(population, odds / (1 + odds)) * 1.0,
            "true_rate": odds / (1 + odds),
        }
    )


def both_methods(cohorts, places):
    """The frames of method `ipss`, and under `recommended` that method's estimates."""
    recommended = estimate_recommended(cohorts, places)
    return estimate_ipss(cohorts, places, RULES, recommended) | {"recommended": recommended}


def span_of(cohorts):
    span = cohorts[cohorts["period_end"] == cohorts["period_end"].max()]
    return span.assign(raw_rate=span["deaths"] / span["population"])


def relative_error(rows, column="estimated_rate"):
    """Root mean square."""
    return float(np.sqrt(np.mean((rows[column].to_numpy() / rows["true_rate"].to_numpy() - 1) ** 2)))


def coverage(rows):
    return rows["true_rate"].between(rows["lower_95"], rows["upper_95"]).mean()
