"""The demo: Takeshi against the paper, and builds of its inputs with something changed."""

import shutil

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from support import build_warehouse, differing_marts, write_tables

PAPER_TOTALS = {2030: 2769, 2040: 2174, 2050: 1623, 2065: 967}
# A city that is the sum of its districts, one of its wards, a village and a district with supplied ratios.
TARGETS = """
    marts.fct_stabilisation_targets
    where area_code in ('92201', '91102', '91319', '20203-takeshi') and series != 'simulated_register'
"""


def takeshi(demo, method):
    query = """
        select year(reference_date), population from marts.fct_projection_summary
        where area_code = '20203-takeshi' and scenario = 'baseline' and method = ? order by 1
    """
    return np.interp(list(PAPER_TOTALS), *zip(*demo.execute(query, [method]).fetchall(), strict=True))


def test_takeshi_comes_within_two_per_cent_of_the_paper(demo):
    assert takeshi(demo, "ccr") == approx(list(PAPER_TOTALS.values()), rel=0.02)


def test_the_citys_ratios_overstate_takeshi(demo):
    assert takeshi(demo, "parent_ccr")[-1] > 1.5 * takeshi(demo, "ccr")[-1]


def test_the_demo_fills_every_mart(demo):
    marts = demo.sql("select table_name, estimated_size from duckdb_tables() where schema_name = 'marts'").fetchall()
    assert len(marts) >= 17
    assert [mart for mart, rows in marts if not rows] == []


def test_every_mart_states_its_grain_and_describes_its_columns(demo):
    for mart, comment in demo.sql(
        "select table_name, comment from duckdb_tables() where schema_name = 'marts'"
    ).fetchall():
        assert "one row per" in " ".join(comment.lower().split()), mart
    query = "select table_name, column_name from duckdb_columns() where schema_name = 'marts' and comment is null"
    assert demo.sql(query).fetchall() == []


def test_the_model_life_table_gives_japans_life_expectancy_of_2020(demo):
    query = "select sex, ratios from work.intermediate.int_standard_survival where top_age = 100"
    for sex, ratios in demo.sql(query).fetchall():
        lived = 5 * np.cumprod(ratios[:-1])
        expectancy = lived.sum() + lived[-1] * ratios[-1] / (1 - ratios[-1])
        assert expectancy == approx({"male": 81.56, "female": 87.71}[sex], abs=0.3)


@pytest.fixture(scope="module")
def fed_back(demo, demo_path, tmp_path_factory):
    folder = tmp_path_factory.mktemp("fed-back")
    targets = demo.sql(f"""
        select goal as scenario, area_code, 'households' as lever, extra_households_per_year as value
        from {TARGETS}
    """).df()
    levers = {"migration_factor": 1, "out_migration_factor": 1, "fertility_factor": 1, "arrivals": 0, "households": 0}
    nothing = pd.DataFrame(
        {"scenario": "it's {{ nothing }} 変化なし", "lever": levers.keys(), "value": levers.values()}
    )
    inputs = [demo_path.parent / "demo", write_tables(folder / "in", scenarios=pd.concat([targets, nothing]))]
    wanted = "population,children,elderly_share,it's {{ nothing }} 変化なし"
    return build_warehouse(folder / "build", inputs, "+fct_projection_summary", scenarios=wanted, backtests=False)


def test_a_scenario_that_changes_nothing_equals_the_baseline(fed_back):
    query = """
        select * exclude (scenario) from marts.fct_projection_summary
        where scenario = ? order by series, method, area_code, reference_date
    """
    nothing, baseline = (fed_back.execute(query, [name]).df() for name in ("it's {{ nothing }} 変化なし", "baseline"))
    assert len(baseline) > 1000
    pd.testing.assert_frame_equal(nothing, baseline, rtol=1e-12)


def test_each_target_fed_back_meets_its_goal(demo, fed_back):
    targets = demo.sql(f"from {TARGETS}").df()
    assert (targets["extra_households_per_year"] > 0).sum() >= 10
    for target in targets.itertuples():
        column = {"population": "population", "children": "population_0_14", "elderly_share": "-share_65_plus_pct"}
        query = f"""
            select {column[target.goal]} from marts.fct_projection_summary
            where series = ? and area_code = ? and scenario = ? and is_headline and horizon_years in (0, 30)
            order by horizon_years
        """
        [(at_base,), (at_target,)] = fed_back.execute(query, [target.series, target.area_code, target.goal]).fetchall()
        goal = at_base * (0.9 if target.goal == "population" else 1)
        assert at_target >= goal if target.status == "already_met" else at_target == approx(goal, rel=1e-9)


@pytest.mark.parametrize(("setting", "last_date"), [("base_date", "2010-10-01"), ("evidence_date", "2013-01-01")])
def test_observations_after_the_date_to_stop_at_change_nothing(demo_path, tmp_path, setting, last_date):
    original = demo_path.parent / "demo"
    changed = shutil.copytree(original, tmp_path / "changed")
    touched = set()
    for path in changed.glob("simulated_*.csv"):
        rows = pd.read_csv(path, dtype=str)
        dates = [column for column in ("period_end", "reference_date", "year") if column in rows]
        figures = [column for column in ("population", "deaths", "births", "death_rate", "count") if column in rows]
        if dates and figures:
            later = (rows[dates[0]] > last_date) & (rows.get("basis", "observed") == "observed")
            rows = rows.astype({figures[0]: float})
            rows.loc[later, figures[0]] *= 1.1
            rows.to_csv(path, index=False)
            touched |= {figures[0]} if later.any() else set()
    assert touched == {"population", "deaths", "births", "death_rate", "count"}
    for name, inputs in (("a", original), ("b", changed)):
        build_warehouse(tmp_path / name, [inputs], scenarios="no_migration", **{setting: last_date}).close()
    files = (tmp_path / name / "suikei.duckdb" for name in "ab")
    assert differing_marts(*files) == ["dim_build", "dim_sources"]
