"""The balance of births, deaths and migration: on the demo, on awkward series, and against what was registered."""

import numpy as np
import pandas as pd
import pytest
from pytest import approx

from support import build_warehouse, connect, population_rows, write_tables

CENSUS = "series = 'simulated_census'"
HEADLINE = "is_headline and scenario = 'baseline'"


def balance(warehouse, condition):
    return warehouse.sql(f"from marts.fct_population_balance where {condition} order by area_code, period_start").df()


def test_every_projection_has_its_balance(demo):
    runs = "select series, method, scenario, area_code"
    projected = demo.sql(f"{runs}, reference_date from marts.fct_projection_summary where horizon_years > 0")
    balanced = demo.sql(f"{runs}, period_end from marts.fct_population_balance where basis = 'projected'")
    assert sorted(balanced.fetchall()) == sorted(projected.fetchall())


def test_no_one_moves_in_the_scenario_without_migration(demo):
    rows = balance(demo, "scenario = 'no_migration' and (method = 'recommended' or not is_summed)")
    assert rows["method"].nunique() == 4
    np.testing.assert_allclose(rows["net_migration"], 0, atol=1e-6)


@pytest.mark.parametrize("method", ["recommended", "ccr", "component"])
def test_a_closed_country_has_next_to_no_migration(demo, method):
    rows = balance(demo, f"{CENSUS} and level = 'nation' and method = '{method}' and scenario = 'baseline'")
    assert (rows["basis"] == "observed").sum() == 5
    assert (rows["net_migration"].abs() < 0.05 * rows["deaths"]).all()


def test_observed_periods_are_the_registered_events_and_lead_into_the_projection(demo):
    rows = balance(demo, f"{CENSUS} and area_code = '92201' and {HEADLINE}")
    assert rows["population_start"][1:].tolist() == approx(rows["population_end"][:-1].tolist())
    for event in ("births", "deaths"):
        [(registered,)] = demo.sql(
            f"select sum({event}) from work.staging.stg_{event} where area_code = '92201'"
        ).fetchall()
        assert rows.loc[rows["origin"] == "registered", event].sum() == approx(registered)


def test_new_households_are_migrants(demo):
    first = f"{CENSUS} and area_code = '92201' and method = 'recommended' and year(period_start) = 2020"
    base, more = (balance(demo, f"{first} and scenario = '{name}'").iloc[0] for name in ("baseline", "new_housing"))
    assert more["net_migration"] - base["net_migration"] > 500 * 2
    assert 0 < more["births"] - base["births"] < 500 / 2


def test_a_town_without_life_tables_has_about_its_real_deaths(takamatsu):
    """Takamatsu registered 4,580 deaths in 2021, some five years before the first period's middle."""
    first = balance(takamatsu, f"area_code = '37201' and {HEADLINE}").iloc[0]
    assert first["origin"] == "model_life_table"
    assert 4580 < first["deaths"] / first["years"] < 1.25 * 4580


def test_longer_lives_are_not_booked_as_arrivals(demo, tmp_path):
    """No one ever moved here, and no life table is given: what `recommended` gains in survival is no migration."""
    survival = demo.sql("select sex, ratios from work.intermediate.int_standard_survival where top_age = 100")
    rows = []
    for sex, ratios in survival.fetchall():
        people = 5000 * np.cumprod(ratios)
        people[-1] /= 1 - ratios[-1]
        for date in ("2015-10-01", "2020-10-01"):
            both = population_rows("own", "town", date, people)
            rows.append(both[both["sex"] == sex])
    inputs = write_tables(tmp_path / "inputs", population=pd.concat(rows))
    with build_warehouse(tmp_path / "built", [inputs], methods="recommended", scenarios="baseline") as built:
        periods = built.sql("select net_migration / deaths from marts.fct_population_balance").fetchall()
    assert len(periods) == 9
    assert max(abs(share) for (share,) in periods) < 0.1


def test_a_lone_town_is_not_taken_for_a_closed_nation(takamatsu, official):
    controls = "select distinct is_nation from work.intermediate.int_death_controls"
    assert takamatsu.sql(controls).fetchall() == [(False,)]
    assert official.sql(controls).fetchall() == [(True,)]


def test_deaths_exceed_what_the_old_cohorts_alone_lose(official):
    ratios = official.sql("""
        with old as (
            select reference_date as period_end, lag(sum(population) filter (age_from >= 60)) over (order by period_end)
                - sum(population) filter (age_from >= 65) as losses
            from marts.fct_population_projection
            where series = 'census' and level = 'nation' and method = 'recommended' and scenario = 'baseline'
            group by reference_date
        )
        select deaths / losses from marts.fct_death_trends join old using (period_end)
        where series = 'census' and level = 'nation' and method = 'split_100' and step > 0
    """).fetchall()
    assert ratios == [(approx(1.065, abs=0.055),)] * 9


def test_the_very_old_do_not_emigrate(official):
    over_90 = "level = 'nation' and age_from >= 90 and year(reference_date) = 2045"
    [(published,)] = official.sql(
        f"select sum(population) from marts.fct_population where series = 'ipss2018' and {over_90}"
    ).fetchall()
    ours = official.sql(f"""
        select scenario, sum(population) from marts.fct_population_projection
        where series = 'census' and method = 'recommended' and {over_90} group by scenario
    """)
    by_scenario = dict(ours.fetchall())
    assert by_scenario["baseline"] == approx(published, rel=0.1)
    assert by_scenario["baseline"] == approx(by_scenario["no_migration"], rel=0.05)


@pytest.fixture(scope="module")
def from_2018(shared_build, reference_data):
    """Each area's deaths a year in 2018-22 as projected from the register of 2018, and as registered in 2019-21."""
    editions = [path for name in ("register", "register_flows") for path in sorted((reference_data / name).iterdir())]
    paths = [reference_data / "mortality", reference_data / "geography"]
    paths += [path for path in editions if path.name[:2] in ("13", "18") or path.parent.name == "register_flows"]
    settings = {"base_date": "2018-01-01", "methods": "recommended", "scenarios": "baseline", "backtests": False}
    path = shared_build("register_2018", paths, select="+fct_population_balance", steps=1, **settings)
    with connect(path.parent) as warehouse:
        return warehouse.sql("""
            select area_code, level, balance.deaths / years as projected, avg(later.deaths) as registered
            from marts.fct_population_balance as balance join work.staging.stg_deaths as later using (area_code)
            where basis = 'projected' and year(later.period_start) between 2019 and 2021 and later.deaths > 0
            group by all
        """).df()


@pytest.mark.parametrize(("level", "limit"), [("nation", 0.04), ("prefecture", 0.04), ("municipality", 0.05)])
def test_deaths_from_the_register_of_2018_are_those_registered_later(from_2018, level, limit):
    rows = from_2018.query("level == @level")
    assert (rows["projected"] / rows["registered"] - 1).abs().median() < limit
