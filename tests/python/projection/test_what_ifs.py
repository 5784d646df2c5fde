"""Estates, fertility and the warnings, on towns whose every age group holds the same number of people."""

import pandas as pd
import pytest
from pytest import approx

from support import build_warehouse, population_rows, write_tables

# People in each age group in 2015 and 2020.
TOWNS = {"01201": (1000, 1000), "01202": (1000, 900), "01203": (10, 18), "01204": (500, 0), "01205": (500, 200)}
TOWNS |= {"01206": (0, 0)}


@pytest.fixture(scope="module")
def towns(tmp_path_factory):
    folder = tmp_path_factory.mktemp("what_ifs")
    rows = [
        ("estate", "01201", "housing_estate", "2025-10-01", 100),
        ("early_estate", "01201", "housing_estate", "2023-04-02", 100),
        ("fertility", None, "total_fertility_rate", None, 2),
        ("stay", None, "out_migration_factor", None, 0.5),
    ]
    inputs = write_tables(
        folder / "in",
        population=pd.concat(
            population_rows("s", code, date, [people] * 18)
            for code, counts in TOWNS.items()
            for date, people in zip(("2015-10-01", "2020-10-01"), counts, strict=True)
        ),
        scenarios=pd.DataFrame(rows, columns=["scenario", "area_code", "lever", "reference_date", "value"]),
    )
    settings = {"estate_residents": "0,0,0,0,0,0,2", "methods": "recommended,ccr,parent_ccr,component"}
    return build_warehouse(folder / "build", [inputs], **settings)


def gained(towns, scenario):
    query = """
        select age_from, sum(if(scenario = 'baseline', -population, population)) as gain
        from marts.fct_population_projection
        where area_code = '01201' and method = 'ccr' and year(reference_date) = 2025 and scenario in ('baseline', ?)
        group by all having abs(gain) > 1e-6
    """
    return dict(towns.execute(query, [scenario]).fetchall())


def test_an_estate_adds_its_residents_and_no_children_from_before_they_came(towns):
    assert gained(towns, "estate") == approx({30: 200})


def test_an_estate_of_mid_step_has_aged_and_had_children_for_half_a_step(towns):
    # 2,000 children to 4,000 women aged 20-39, for half a step, from 100 women.
    assert gained(towns, "early_estate") == approx({0: 25, 30: 100, 35: 100}, rel=0.01)


def test_a_fertility_rate_gives_the_same_children_per_woman_under_every_method(towns):
    query = """
        select method,
            sum(population) filter (where age_from = 0)
            / sum(population) filter (where sex = 'female' and age_from between 20 and 35)
        from marts.fct_population_projection
        where area_code = '01202' and scenario = 'fertility' and year(reference_date) = 2040 group by all
    """
    # Two children over twenty years of age are half a child in five years.
    expected = dict.fromkeys(("recommended", "ccr", "parent_ccr", "component"), 0.5)
    assert dict(towns.sql(query).fetchall()) == approx(expected)


def warnings(towns, method, scenario):
    query = """
        select distinct area_code, warning from marts.fct_projection_summary
        where method = ? and scenario = ? and warning is not null
    """
    return dict(towns.execute(query, [method, scenario]).fetchall())


def test_nonsense_keeps_its_figure_and_gains_a_warning(towns):
    expected = {"01203": "implausible_growth", "01204": "area_emptied", "01205": "implausible_fall"}
    assert warnings(towns, "ccr", "baseline") == expected | {"00000": "only_a_part", "01206": "area_emptied"}
    query = """
        select population from marts.fct_projection_summary
        where area_code = '01203' and method = 'ccr' and scenario = 'baseline' and horizon_years = 5
    """
    assert towns.sql(query).fetchall() == [(approx(36 * 18 * 1.8),)]
    listed = towns.sql("select area_code, kind from marts.fct_data_findings where severity = 'warning'").fetchall()
    assert set(expected.items()) <= set(listed)


def test_land_that_never_had_people_is_told_from_a_town_that_lost_them(towns):
    query = "select severity, message from marts.fct_data_findings where kind = 'area_emptied' order by area_code"
    lost, never = towns.sql(query).fetchall()
    assert (lost[0], "had up to 18,000" in lost[1]) == ("warning", True)
    assert (never[0], "no one is counted in 01206" in never[1]) == ("info", True)


def test_a_sum_of_what_ifs_is_marked_and_the_towns_are_not(towns):
    marked = {code for code, kind in warnings(towns, "recommended", "stay").items() if kind == "unmatched_moves"}
    assert marked == {"01000"}
    assert "unmatched_moves" not in warnings(towns, "recommended", "fertility").values()
