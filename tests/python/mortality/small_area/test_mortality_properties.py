"""What holds for any input, however thin, and how `recommended` does on deaths unlike the demo simulator's."""

import numpy as np
import pandas as pd
import pytest
from scipy.stats import norm

from mortality.small_area.toy_cohorts import (
    CELL,
    both_methods,
    coverage,
    relative_error,
    span_of,
    toy_cohorts,
    toy_places,
)
from suikei.stats.mortality.intervals import interval_around

pytestmark = pytest.mark.filterwarnings("error::RuntimeWarning")


def estimates(cohorts, places):
    """Each method's, beside the span's rows."""
    frames = both_methods(cohorts, places)
    found = {"ipss": frames["estimate"], "recommended": frames["recommended"]}
    return {method: span_of(cohorts).merge(frame, on=CELL, validate="1:1") for method, frame in found.items()}


def awkward(seed):
    """A few places of any size, with rows missing, cohorts that die out, and sometimes no deaths or coordinates."""
    rng = np.random.default_rng(seed)
    places = toy_places(10 ** rng.uniform(0.5, rng.uniform(2, 6), rng.integers(1, 12)), rng, rng.integers(1, 4))
    places.loc[rng.random(len(places)) < rng.choice([0, 0.5, 1]), ["latitude", "longitude"]] = np.nan
    ages = [(60,), (0, 5), (50, 55, 60, 65), (90, 95, 100)][rng.integers(4)]
    cohorts = toy_cohorts(places, rng, rng.integers(1, 6), ages, level_sd=rng.choice([0, 0.1, 1]))
    cohorts["deaths"] = cohorts["deaths"].mask(rng.random(len(cohorts)) < rng.choice([0, 0.1]), cohorts["population"])
    cohorts["deaths"] *= rng.choice([1, 0.37, 0], p=[0.7, 0.2, 0.1])
    cohorts = cohorts.sample(frac=rng.choice([1, 0.7]), random_state=seed)
    return cohorts, places[places["area_code"].isin(span_of(cohorts)["area_code"])]


@pytest.mark.parametrize("seed", range(40))
def test_every_estimate_is_a_probability_and_a_bayesian_one_lies_between_raw_rate_and_prior(seed):
    cohorts, places = awkward(seed)
    found = estimates(cohorts, places)
    for rows in found.values():
        assert len(rows) == len(span_of(cohorts))
        rows = rows[rows.groupby(["sex", "age_from"])["population"].transform("sum") > 0]
        assert (np.diff(rows[["lower_95", "estimated_rate", "upper_95"]], prepend=0, append=1) >= 0).all()

    rows = found["ipss"].dropna(subset="raw_rate")
    ends = rows[["raw_rate", "prior_rate"]]
    assert rows["estimated_rate"].between(ends.min(axis=1) - 1e-12, ends.max(axis=1) + 1e-12).all()


def test_shuffling_rows_and_renaming_codes_change_nothing():
    rng = np.random.default_rng(3)
    places = toy_places(rng.integers(2_000, 60_000, 30), rng, prefectures=2)
    cohorts = toy_cohorts(places, rng)
    names = dict(zip(places["area_code"], rng.permutation(places["area_code"]), strict=True))
    renamed = estimates(
        *(x.assign(area_code=x["area_code"].map(names)).sample(frac=1, random_state=1) for x in (cohorts, places))
    )
    for method, rows in estimates(cohorts, places).items():
        before = rows.assign(area_code=rows["area_code"].map(names)).set_index(CELL)["estimated_rate"].sort_index()
        pd.testing.assert_series_equal(
            renamed[method].set_index(CELL)["estimated_rate"].sort_index(), before, rtol=1e-4
        )


@pytest.mark.parametrize(
    ("level_sd", "shock", "is_located"), [(0.2, 1.0, True), (0.02, 0.7, True), (0.06, 1.5, True), (0.06, 1.3, False)]
)
def test_recommended_learns_its_variances(level_sd, shock, is_located):
    rng = np.random.default_rng(7)
    places = toy_places(rng.lognormal(9.5, 1, 300), rng, prefectures=5)
    is_struck = np.hypot(places["latitude"] - 36.5, places["longitude"] - 138.5) < 0.2
    cohorts = toy_cohorts(places, rng, ages=range(60, 95, 5), level_sd=level_sd, shock=np.where(is_struck, shock, 1))
    found = estimates(cohorts, places if is_located else places.assign(latitude=np.nan, longitude=np.nan))
    assert (
        relative_error(found["recommended"]) < relative_error(found["ipss"]) < relative_error(found["ipss"], "raw_rate")
    )
    # 300 areas cannot show that a variance is nil, as most are here, so the intervals err on the wide side.
    assert 0.92 <= coverage(found["recommended"]) <= 0.99
    assert 0.92 <= coverage(found["ipss"]) <= 0.99


@pytest.mark.parametrize("deviations_off", [0, 1, -2.5, 9])
def test_an_interval_around_an_estimate_holds_95_per_cent_of_the_truth(deviations_off):
    truth = norm(0.4, 0.01)
    rate, low, high = np.sin([[0.4 + 0.01 * deviations_off], *truth.ppf([[0.025], [0.975]])]) ** 2
    bottom, top = np.arcsin(np.sqrt(interval_around(rate, low, high)))
    assert truth.cdf(top) - truth.cdf(bottom) == pytest.approx(0.95)
    assert (bottom + top) / 2 == pytest.approx(0.4 + 0.01 * deviations_off)
