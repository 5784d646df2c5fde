"""Seeded random series, each beside a transformed copy, in one build."""

import numpy as np
import pandas as pd
import pytest

from support import build_warehouse, population_rows, write_tables

SEEDS = (1, 2, 3)
DATES = ("2005-10-01", "2010-10-01", "2015-10-01", "2020-10-01")
METHODS = ("ccr", "parent_ccr", "component", "recommended")
# Two towns of five districts. Sizes go down to places with empty cohorts, and to one with no one at all.
CELL_MEANS = (900, 120, 15, 1, 0.05, 400, 60, 5, 0.3, 0)
CODES = [f"{town}{number}" for town in "AB" for number in range(5)]
RENAMED = dict(zip(CODES, [f"{town}{9 - number}" for town in "ZY" for number in range(5)], strict=True))


def random_series(seed):
    rng = np.random.default_rng(seed)
    ages = np.linspace(1.3, 0.05, 21)
    return pd.concat(
        population_rows("", code, date, *rng.poisson(mean * ages * rng.uniform(0.7, 1.3), (2, 21)))
        for code, mean in zip(CODES, CELL_MEANS, strict=True)
        for date in DATES
    ).reset_index(drop=True)


def variants(seed):
    plain = random_series(seed)
    rng = np.random.default_rng(seed)
    yield "plain", plain
    yield "renamed", plain.assign(area_code=plain["area_code"].map(RENAMED)).sample(frac=1, random_state=seed)
    yield "scaled", plain.assign(population=plain["population"] * 7)
    later = plain["reference_date"] > "2010-10-01"
    yield "other_future", plain.assign(population=plain["population"] + later * rng.integers(1, 50, len(plain)))
    to_split = plain[(plain["area_code"] == "A0") & ~later]
    part = rng.binomial(to_split["population"], 0.3)
    halves = [to_split.assign(area_code="old1", population=part), to_split.assign(area_code="old2")]
    halves[1]["population"] -= part
    yield "merged", pd.concat([plain.drop(to_split.index), *halves])


@pytest.fixture(scope="module")
def random_build(tmp_path_factory):
    folder = tmp_path_factory.mktemp("properties")
    districts = [(code, code, "district", code[0]) for code in [*CODES, *RENAMED.values()]]
    inputs = write_tables(
        folder / "in",
        population=pd.concat(rows.assign(series=f"{name}{seed}") for seed in SEEDS for name, rows in variants(seed)),
        areas=pd.DataFrame(
            districts + [(town, town, "municipality", None) for town in "ABYZ"],
            columns=["area_code", "area_name", "level", "parent_code"],
        ),
        area_changes=pd.DataFrame({"old_code": ["old1", "old2"], "new_code": "A0", "effective_date": "2012-04-01"}),
    )
    # Retiring couples alone bring no children, so that goal cannot be met.
    mix = {"young_couple_weight": 0, "family_weight": 0}
    return build_warehouse(folder / "build", [inputs], methods=",".join(METHODS), **mix)


def projection(build, series, method):
    query = """
        select area_code, scenario, reference_date, sex, age_from, population from marts.fct_population_projection
        where series = ? and method = ?
    """
    rows = build.execute(query, [series, method]).df()
    original = {new: old for old, new in RENAMED.items()} | {"Z": "A", "Y": "B"}
    rows["area_code"] = rows["area_code"].replace(original)
    assert len(rows) == 12 * 4 * 10 * 42
    return rows.set_index(list(rows.columns[:-1]))["population"].sort_index()


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize("variant", ["renamed", "merged"])
def test_shuffling_renaming_and_merging_change_nothing(random_build, variant, method, seed):
    changed, plain = (projection(random_build, f"{name}{seed}", method) for name in (variant, "plain"))
    pd.testing.assert_series_equal(changed, plain, rtol=1e-7, atol=1e-9)


@pytest.mark.parametrize("seed", SEEDS)
def test_scaling_a_population_scales_its_ccr_projection(random_build, seed):
    scaled, plain = (projection(random_build, f"{name}{seed}", "ccr") for name in ("scaled", "plain"))
    pd.testing.assert_series_equal(scaled, 7 * plain, rtol=1e-9, atol=1e-9)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_backtest_sees_nothing_after_its_base_date(random_build, seed):
    query = """
        select method, area_code, horizon_years, population, lower_80, upper_80 from marts.fct_projection_errors
        where series = ? and base_date = '2010-10-01' order by all
    """
    plain, other = (random_build.execute(query, [f"{name}{seed}"]).df() for name in ("plain", "other_future"))
    assert len(plain) == 4 * 12 * 2
    pd.testing.assert_frame_equal(plain, other, rtol=1e-9)


def test_every_result_is_finite(random_build):
    columns = random_build.sql("""
        select table_name, column_name from duckdb_columns() where schema_name = 'marts' and data_type = 'DOUBLE'
    """).fetchall()
    assert len(columns) > 50
    for mart, column in columns:
        assert not random_build.sql(f'from marts.{mart} where not isfinite("{column}") limit 1').fetchall(), column


def test_a_goal_that_cannot_be_met_gives_null_with_the_reason(random_build):
    rows = random_build.sql("""
        select extra_households_per_year, reason from marts.fct_stabilisation_targets
        where goal = 'children' and baseline_value < base_value - 1e-6
    """).fetchall()
    assert rows
    assert all(households is None and "no such people" in reason for households, reason in rows)
