"""Deaths simulated on the real populations and coordinates of all municipalities."""

import pandas as pd
import pytest

from mortality.small_area.toy_cohorts import CELL, both_methods, coverage, relative_error, span_of
from suikei.demo.cohort_deaths import simulate_cohort_deaths

SEEDS = (101, 102, 103)


@pytest.fixture(scope="module")
def japan(reference_data):
    population, areas, changes = (
        pd.read_csv(
            reference_data / name, dtype=dict.fromkeys(["area_code", "parent_code", "old_code", "new_code"], str)
        )
        for name in (
            "census/census_municipalities_1980_2015.csv.gz",
            "geography/areas.csv",
            "geography/area_changes.csv",
        )
    )
    # Two towns have become cities, with new codes, since the census.
    new_codes = changes[changes["effective_date"].between("2015-10-02", "2020-10-01")].set_index("old_code")["new_code"]
    population["area_code"] = population["area_code"].map(new_codes).fillna(population["area_code"])
    return population, areas


@pytest.fixture(scope="module")
def runs(japan):
    simulations = {seed: simulate_cohort_deaths(*japan, seed=seed) for seed in SEEDS}
    return {seed: (run, both_methods(run.cohort_deaths, run.places)) for seed, run in simulations.items()}


def in_villages(simulation, estimates):
    rows = span_of(simulation.cohort_deaths).merge(simulation.truth, on=CELL).merge(estimates, on=CELL)
    return rows.merge(simulation.places, on="area_code").query("start_population < 15_000 and population > 0")


def choices(simulation, frames):
    struck = simulation.truth.groupby("area_code", as_index=False)["in_circle"].any()
    return frames["prior"].merge(struck).merge(simulation.places)


def assert_b_follows_the_circles(priors):
    share = (priors["prior_group"] == "B").groupby(priors["in_circle"]).mean()
    assert share[True] > 0.15
    assert share[True] >= 4 * share[False]


@pytest.mark.parametrize("seed", SEEDS)
def test_errors_in_places_under_15000(runs, seed):
    simulation, frames = runs[seed]
    assert len(simulation.places) == 1741
    ipss = in_villages(simulation, frames["estimate"])
    recommended = in_villages(simulation, frames["recommended"])
    raw = relative_error(ipss, "raw_rate")
    assert relative_error(ipss) <= 0.30 * raw
    assert relative_error(recommended) <= 0.18 * raw
    assert 0.92 <= coverage(recommended) <= 0.98
    assert 0.93 <= coverage(ipss) <= 0.975


@pytest.mark.parametrize("seed", SEEDS)
def test_group_b_is_chosen_inside_the_circles_in_places_under_15000(runs, seed):
    assert_b_follows_the_circles(choices(*runs[seed]).query("start_population < 15_000"))


def test_group_b_is_chosen_inside_the_circles_in_all_small_places_over_the_seeds(runs):
    assert_b_follows_the_circles(pd.concat([choices(*run) for run in runs.values()]))
