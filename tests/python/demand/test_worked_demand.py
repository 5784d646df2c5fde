"""Demand worked by hand, on towns that keep the same number of people in every age group. They share one build."""

import math

import pandas as pd
import pytest
from pytest import approx

from support import build_warehouse, population_rows, write_tables

OLD, BASE = "2015-10-01", "2020-10-01"
CARE = "=care'\" {{ x }} 要介護"
# People in each group of each sex, to 85+. Under ccr, the second town loses a fifth every five years.
TOWNS = {"01201": (100, 100), "01202": (250, 200), "01201-a": (30, 30), "01201-b": (70, 70)}


def single_ages(date):
    ages = pd.DataFrame({"age_from": range(86), "age_to": [*range(85), None]}, dtype="Int64")
    people = [40 if age == int(date[:4]) - 2016 else 10 for age in range(86)]
    for sex in ("male", "female"):
        yield ages.assign(series="yearly", area_code="02201", reference_date=date, sex=sex, population=people)


@pytest.fixture(scope="module")
def towns(tmp_path_factory):
    folder = tmp_path_factory.mktemp("demand")
    people = [
        population_rows(series, code, date, [count] * 18)
        for series in ("one", "other")
        for code, counts in TOWNS.items()
        for date, count in zip((OLD, BASE), counts, strict=True)
    ]
    rates = [
        (CARE, None, None, None, 75, 84, 0.1),
        (CARE, None, None, "female", 85, None, 0.5),
        ("drifting", None, None, None, 0, None, 0.5),
        ("local", None, None, None, 0, None, 0.1),
        ("local", "01201", None, None, 0, None, 0.3),
        ("planned", None, BASE, None, 0, None, 0.1),
        ("planned", None, "2030-10-01", None, 0, None, 0.2),
        ("pupils", None, None, None, 6, 11, 1),
    ]
    counts = [
        (CARE, None, "01201", BASE, 135),
        (CARE, None, "01202", BASE, 900),
        (CARE, None, "01202", "2019-02-01", 1),
        ("drifting", "one", "01201", OLD, 1800),
        ("drifting", "one", "01201", BASE, 1800 * math.exp(0.05)),
        ("households", "one", "01202", BASE, 3000),
    ]
    inputs = write_tables(
        folder / "in",
        population=pd.concat([*people, *single_ages("2019-10-01"), *single_ages(BASE)]),
        demand_rates=pd.DataFrame(
            rates, columns=["measure", "area_code", "reference_date", "sex", "age_from", "age_to", "rate"]
        ).astype({"age_to": "Int64"}),
        demand_counts=pd.DataFrame(counts, columns=["measure", "series", "area_code", "reference_date", "count"]),
        zones=pd.DataFrame(
            [("care", "north", "01201-a", 1), ("care", "north", "01201-b", 0.5), ("care", "south", "01201-b", 0.5)],
            columns=["zoning", "zone_code", "area_code", "share"],
        ),
    )
    settings = {"methods": "ccr", "demand_drift_prior": 0, "demand_drift_years": 10}
    return build_warehouse(folder / "build", [inputs], **settings)


def demand(towns, measure, area_code, series="one", column="value"):
    query = f"""
        select horizon_years, {column} from marts.fct_projected_demand
        where measure = ? and area_code = ? and series = ? and scenario = 'baseline'
    """
    return dict(towns.execute(query, [measure, area_code, series]).fetchall())


def test_rates_times_people_are_set_to_each_count(towns):
    # The rates give 4 * 100 * 0.1 + 100 * 0.5 = 90 in the first town, and 180 in the second.
    steady, shrinking = demand(towns, CARE, "01201"), demand(towns, CARE, "01202")
    assert (steady[0], shrinking[0]) == (135, 900)
    assert steady[5] == approx(1.5 * 90)
    assert shrinking[5] == approx(5 * (4 * 160 * 0.1 + 160 * 0.5))


def test_districts_take_their_towns_level_and_add_up_to_it(towns):
    assert demand(towns, CARE, "01201-a")[10] == approx(1.5 * 27)
    assert demand(towns, CARE, "01201-a", column="level_source")[10] == "ancestor"
    assert demand(towns, CARE, "01000")[5] == approx(135 + 720)


def test_a_count_without_a_series_serves_each_and_one_with_a_series_no_other(towns):
    assert demand(towns, CARE, "01202", "other")[0] == 900
    assert demand(towns, "households", "01202")[0] == 3000
    assert demand(towns, "households", "01202", column="mean_household_size")[0] == approx(36 * 200 / 3000)
    assert demand(towns, "households", "01202", "other", "level_source")[0] == "rates"


def test_a_drift_of_one_per_cent_a_year_is_carried_on_and_fades(towns):
    path = demand(towns, "drifting", "01201", column="value / population")
    assert path[5] / path[0] == approx(math.exp(0.01 * 10 * math.tanh(0.5)), rel=1e-4)
    assert path[45] / path[0] == approx(math.exp(0.1), rel=1e-3)


def test_an_area_takes_its_nearest_ancestors_rates(towns):
    assert demand(towns, "local", "01201-a")[0] == approx(0.3 * 36 * 30)
    assert demand(towns, "local", "01202")[0] == approx(0.1 * 36 * 200)


def test_rates_with_later_dates_are_a_path(towns):
    path = demand(towns, "planned", "01201")
    assert [path[years] / 3600 for years in (0, 5, 10, 15)] == approx([0.1, 0.15, 0.2, 0.2], rel=1e-3)


def test_single_ages_give_each_year_and_follow_a_large_cohort(towns):
    # The 80 children aged 4 in 2020 are pupils from 2022 to 2027. Every other age has 20.
    pupils = demand(towns, "pupils", "02201", "yearly")
    assert [pupils[years] for years in (0, 1, 2, 5)] == approx([120, 120, 180, 180])


def test_zones_share_out_their_areas(towns):
    query = """
        select zone_code, value from marts.fct_zone_demand
        where measure = ? and series = 'one' and scenario = 'baseline' and horizon_years = 5
    """
    assert dict(towns.execute(query, [CARE]).fetchall()) == approx({"north": 135 * 0.65, "south": 135 * 0.35})


def test_a_far_count_and_an_unused_one_are_reported(towns):
    query = "select distinct kind, area_code from marts.fct_data_findings where severity = 'warning' and message like ?"
    found = set(towns.execute(query, [f"%{CARE}%"]).fetchall())
    assert found == {("demand_count_far", "01202"), ("demand_count_unused", None)}
