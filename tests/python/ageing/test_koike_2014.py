"""Every table and figure of Koike (2014). docs/papers.md explains the gaps that are allowed."""

from itertools import groupby

import pandas as pd
import pytest

# Tables 5 and 6 up to 2010, by the period's first year: the top three prefectures' values, then the bottom three's.
RANKED = {
    "death_survival": {
        1980: {47: 0.48, 32: 0.19, 37: 0.18, 5: -0.16, 27: -0.16, 2: -0.19},
        1985: {47: 0.48, 32: 0.24, 43: 0.19, 5: -0.14, 2: -0.19, 27: -0.20},
        1990: {47: 0.45, 32: 0.26, 43: 0.25, 28: -0.17, 27: -0.22, 2: -0.22},
        1995: {47: 0.38, 43: 0.27, 20: 0.25, 28: -0.16, 27: -0.20, 2: -0.29},
        2000: {47: 0.33, 20: 0.27, 43: 0.23, 27: -0.18, 5: -0.19, 2: -0.35},
        2005: {47: 0.32, 20: 0.32, 43: 0.28, 5: -0.22, 9: -0.23, 2: -0.41},
    },
    "migration": {
        1980: {29: 0.32, 12: 0.28, 11: 0.24, 42: -0.10, 41: -0.11, 13: -0.20},
        1985: {29: 0.33, 12: 0.32, 11: 0.27, 46: -0.11, 27: -0.11, 13: -0.30},
        1990: {29: 0.28, 25: 0.19, 12: 0.17, 32: -0.06, 13: -0.21, 28: -0.32},
        1995: {28: 0.31, 12: 0.21, 39: 0.13, 27: -0.17, 35: -0.17, 36: -0.18},
        2000: {12: 0.21, 28: 0.12, 14: 0.11, 18: -0.16, 32: -0.17, 15: -0.18},
        2005: {12: 0.49, 25: 0.28, 36: 0.21, 32: -0.11, 27: -0.11, 13: -0.33},
    },
}


@pytest.fixture(scope="module")
def factors(official):
    """The paper's twelve periods, by prefecture's number (0 for the nation) and first year."""
    rows = official.sql("""
        select *, area_code[:2]::integer as number, year(period_start) as year from marts.fct_elderly_change
        where level in ('nation', 'prefecture') and year < 2040 and (basis = 'observed' or series = 'ipss2018')
    """).df()
    return rows.set_index(["number", "year"]).sort_index()


def test_tables_1_3_and_4_up_to_2010(factors, reference_data):
    printed = pd.read_csv(reference_data / "published" / "koike_2014_prefectures.csv", dtype={"area_code": str})
    both = printed.merge(factors.reset_index(), left_on=["area_code", "start_year"], right_on=["area_code", "year"])
    assert len(both) == 47 * 6
    for column, points in (("change_pct", 0.08), ("regional_entry_pct", 0.01), ("death_structure_pct", 0.02)):
        assert (both[f"{column}_x"] - both[f"{column}_y"]).abs().max(skipna=False) <= points


def test_the_nation_in_tables_1_and_2_and_figure_2(factors):
    nation = factors.loc[0]
    assert list(nation.loc[:2005, "change_pct"]) == pytest.approx([1.55, 2.03, 2.71, 3.00, 2.93, 2.92], abs=0.03)
    assert list(nation.loc[2010:, "change_pct"]) == pytest.approx([3.49, 1.72, 0.36, 0.23, 0.48, 1.13], abs=0.12)
    thirty_years = nation.loc[:2005, "change_persons"].sum() / nation.loc[1980, "population_start"]
    assert 100 * thirty_years == pytest.approx(16.09, abs=0.03)

    entry = nation["national_entry_pct"]
    assert entry.loc[:2010].is_monotonic_increasing
    assert entry.idxmax() == 2035
    assert nation["national_deaths_pct"].is_monotonic_decreasing
    assert (nation["change_pct"].idxmax(), nation["change_pct"].idxmin()) == (2010, 2025)


@pytest.mark.parametrize("factor", RANKED)
def test_tables_5_and_6_up_to_2010(official, factors, factor):
    for year, printed in RANKED[factor].items():
        query = """
            select value_pct from marts.fct_elderly_change_rankings
            where series = 'census' and level = 'prefecture' and factor = ? and year(period_start) = ?
            order by value_pct desc
        """
        ranked = [value for (value,) in official.execute(query, [factor, year]).fetchall()]
        assert ranked == pytest.approx(list(printed.values()), abs=0.07)
        assert {number: factors.loc[(number, year), f"{factor}_pct"] for number in printed} == pytest.approx(
            printed, abs=0.1
        )


def test_the_spread_of_death_structure_in_footnote_8(factors):
    spread = factors.loc[1:, "death_structure_pct"].groupby("year").std(ddof=0)
    assert list(spread[[1980, 2005]]) == pytest.approx([0.482, 0.624], abs=0.006)


def test_the_four_prefectures_of_figures_3_to_6(factors):
    tokyo, okinawa, gifu, akita = places = [factors.loc[number] for number in (13, 47, 21, 5)]
    runs = [[rises for rises, _ in groupby(place["change_pct"] > 0)] for place in places]
    assert runs == [[True], [True], [True, False, True], [True, False]]
    assert (tokyo["death_structure_pct"] > 0).all()
    assert (tokyo.loc[2010:2015, "regional_pct"] < 0).all()
    assert (tokyo.loc[2025:, "regional_pct"] > 0).all()
    assert (okinawa["death_survival_pct"] > 0).all()
    assert list(okinawa["regional_pct"] > 0) == [False] * 7 + [True] * 5
    assert (gifu.loc[:2005, "regional_pct"].abs() < 0.2).all()
    assert (gifu.loc[2010:, "regional_pct"] < 0).all()
    assert list(akita["regional_pct"] > 0) == [True] * 4 + [False] * 8
    assert akita["death_structure_pct"].is_monotonic_decreasing
