"""Koike's (2014) decomposition: by hand, on any population, and on Japan's."""

import numpy as np
import pandas as pd
import pytest

from toy_country import EMPTY_COHORT_TOWN, EMPTY_TOWN, RANDOM_SERIES

NATIONAL = ["national_entry", "national_deaths"]
REGIONAL = ["regional_entry", "death_structure", "death_survival", "migration"]
FACTORS = [f"{factor}_pct" for factor in NATIONAL + REGIONAL]


def changes(warehouse, condition):
    return warehouse.sql(f"from marts.fct_elderly_change where {condition} order by area_code, period_start").df()


def findings(toy, kind):
    return toy.sql(
        f"select series, area_code from work.intermediate.int_ageing_findings where kind = '{kind}'"
    ).fetchall()


def test_the_worked_example(toy):
    row = changes(toy, "series = 'elderly' and area_code = '01000' and basis = 'observed'").iloc[0]
    by_hand = dict(zip(NATIONAL + REGIONAL, [8, -3.4, 2, -1.22, -0.88, 1.1], strict=True))
    by_hand |= {"change": 5.6, "national": 4.6, "regional": 1, "migration_structure": 0.13, "migration_rate": 0.97}
    for factor, value in by_hand.items():
        assert row[f"{factor}_pct"] == pytest.approx(value)
        assert row[f"{factor}_persons"] == pytest.approx(10 * value)


def test_the_factors_add_up_to_the_change_in_any_population(toy):
    rows = changes(toy, "series like 'wild%' and population_start > 0")
    assert rows["series"].nunique() == RANDOM_SERIES
    elderly = toy.sql("""
        select series, area_code, reference_date, sum(population) as people
        from (
            from marts.fct_population
            union all by name
            from marts.fct_population_projection where reference_date > '2020-10-01'
        )
        where age_from >= 65
        group by all
    """).df()
    people = elderly.set_index(["series", "area_code", "reference_date"])["people"]
    start, end = (
        people.loc[pd.MultiIndex.from_frame(rows[["series", "area_code", date]])].to_numpy()
        for date in ("period_start", "period_end")
    )
    assert np.isfinite(rows[FACTORS]).all(axis=None)
    np.testing.assert_allclose(rows[FACTORS].sum(axis=1), 100 * (end - start) / rows["population_start"], atol=1e-8)


def test_an_empty_area_is_null_and_reported(toy):
    rows = changes(toy, f"series = 'random' and area_code = '{EMPTY_TOWN}' and basis = 'observed'")
    assert rows[FACTORS].isna().sum(axis=1).tolist() == [0, 6, 0]
    assert ("random", EMPTY_TOWN) in findings(toy, "elderly_change_empty_area")


def test_an_empty_cohort_nulls_only_the_parts_of_migration(toy):
    rows = changes(toy, f"series = 'random' and area_code = '{EMPTY_COHORT_TOWN}' and basis = 'observed'")
    assert rows[FACTORS].notna().to_numpy().sum() == 3 * 6
    assert rows["migration_rate_pct"].isna().all()
    assert ("random", EMPTY_COHORT_TOWN) in findings(toy, "elderly_change_empty_cohort")


def test_a_borrowed_life_table_is_named(toy):
    rows = changes(toy, "series = 'random' and period_start = '2005-10-01'").set_index("area_code")
    columns = ["life_table_area_code", "has_own_life_table"]
    assert rows.loc[["02000", "02201"], columns].to_numpy().tolist() == [["02000", True], ["02000", False]]


def test_districts_of_one_city_are_compared_with_it(toy):
    assert set(changes(toy, "series = 'city' and level = 'district'")["reference_area_code"]) == {"01201"}
    assert ("city", "01201") in findings(toy, "elderly_change_reference")


def test_our_own_projection_continues_the_line(toy):
    rows = changes(toy, "series = 'random' and area_code = '02201'")
    assert rows["projection_method"].fillna("").tolist() == [""] * 3 + ["ccr"] * 3
    np.testing.assert_allclose(rows["elderly_start"][1:], rows["elderly_end"][:-1])


def test_spans_and_patterns_follow_the_periods(toy):
    spans, patterns = (
        toy.sql(f"from marts.fct_elderly_change_{name} where series = 'random' and span = 'whole'")
        .df()
        .set_index("area_code")
        for name in ("spans", "patterns")
    )
    for area, rows in changes(toy, "series = 'random'").groupby("area_code"):
        people = rows["migration_persons"].sum(skipna=False)
        share = 100 * people / rows["population_start"].iloc[0]
        assert spans.loc[area, "migration_pct"] == pytest.approx(share, nan_ok=True)
        moves = ["rise" if change > 0 else "fall" for change in rows["change_persons"] if abs(change) > 1e-6]
        runs = "_".join(move for index, move in enumerate(moves) if moves[index - 1 : index] != [move])
        assert patterns.loc[area, "pattern"] == {"rise": "rising", "fall": "falling"}.get(runs, runs)


def test_rankings_hold_the_extremes(toy):
    condition = "series = 'random' and level = 'municipality' and period_start = '2005-10-01'"
    in_order = changes(toy, condition).sort_values("migration_pct")["area_code"].tolist()
    ranked = toy.sql(f"""
        select side, list(area_code order by rank) from marts.fct_elderly_change_rankings
        where {condition} and factor = 'migration' group by side
    """).fetchall()
    assert dict(ranked) == {"bottom": in_order[:3], "top": in_order[::-1][:3]}


def test_without_mortality_the_factors_that_need_none_are_given(takamatsu):
    rows = changes(takamatsu, "population_start > 0")
    assert len(rows) > 400
    assert rows[FACTORS[:3]].notna().all(axis=None)
    assert rows[FACTORS[3:]].isna().all(axis=None)


def test_the_nation_has_no_regional_factors(official):
    rows = changes(official, "level = 'nation'")
    assert set(rows["series"]) == {"census", "ipss2018"}
    assert rows[FACTORS[2:]].abs().max(axis=None, skipna=False) < 1e-8


def test_every_municipality_is_decomposed_to_2045(official):
    rows = changes(official, "migration_pct is not null and level = 'municipality'")
    assert rows.query("series == 'census' and basis == 'observed'")["area_code"].nunique() > 1700
    assert rows.query("series == 'ipss2018'")["period_end"].max().year == 2045
    assert (rows[FACTORS].sum(axis=1) - rows["change_pct"]).abs().max() < 1e-8
    patterns = official.sql("select pattern from marts.fct_elderly_change_patterns where series = 'ipss2018'").df()
    assert {"rising", "rise_fall", "rise_fall_rise"} <= set(patterns["pattern"])


def test_the_tsunamis_dead_count_as_deaths_in_their_prefecture(official):
    # Koike's table 5 has -0.37 for Iwate and -0.29 for Miyagi. The two end tables alone give Miyagi +0.02.
    rows = changes(official, "series = 'census' and year(period_start) = 2010 and area_code in ('03000', '04000')")
    assert list(rows["death_survival_pct"]) == pytest.approx([-0.37, -0.29], abs=0.1)
    assert rows["warning"].isna().all()


def test_the_municipalities_that_it_struck_are_marked(official):
    rows = changes(official, "series = 'census' and warning is not null")
    struck = rows[rows["warning"] == "local_disaster"]
    # Rikuzentakata, Otsuchi, Ishinomaki, Onagawa and Namie. Morioka lies inland.
    assert {"03210", "03461", "04202", "04581", "07547"} <= set(struck["area_code"])
    assert set(struck["area_code"].str[:2]) == {"03", "04", "07"}
    assert set(struck["period_start"].dt.year) == {2010}
    assert rows.query("area_code == '03201'")["warning"].tolist() == ["disaster_in_life_table"]
    spans = "select span, warning from marts.fct_elderly_change_spans where series = 'census' and area_code = '03210'"
    assert dict(official.sql(spans).fetchall()) == {
        "observed": "local_disaster",
        "projected": None,
        "whole": "local_disaster",
    }
