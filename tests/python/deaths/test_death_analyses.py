"""The line of observed and projected deaths, and the analyses of Suga and others (2020) that rest on it."""

import numpy as np
import pytest
from jinja2 import Template

from support import ROOT

# Table 10a, by prefecture number: the index in 2040-45, and growth into 2025-30 and into 2040-45.
PRINTED = {
    ("deaths_index", 2040, 4): {
        47: 162.2, 11: 158.4, 14: 157.4, 12: 151.8, 23: 148.3, 22: 132.5, 19: 120.7, 42: 112.2,
        32: 103.1, 5: 102.7, 3: 102.3, 30: 99.6, 39: 98.8,
    },
    ("growth_pct", 2025, 1): {
        11: 11.6, 12: 10.7, 14: 10.6, 23: 9.3, 25: 8.2, 40: 6.8, 16: 4.5, 41: 2.1,
        39: 0.3, 46: 0.0, 32: -0.1, 6: -0.3, 5: -1.1,
    },
    ("growth_pct", 2040, 1): {
        47: 7.7, 4: 1.9, 13: 1.9, 46: 1.6, 7: 1.3, 23: 0.3, 15: -0.5, 17: -1.7,
        27: -2.6, 16: -3.0, 30: -3.4, 39: -3.4, 35: -3.9,
    },
}  # fmt: skip
# Tables 7 and 8: the mean, standard deviation and interquartile range of split_100 in per cent of open_85.
PRINTED_SPREADS = {
    ("7", "deaths_ratio_pct", 2025): [101.3, 2.0, 2.7],
    ("7", "deaths_ratio_pct", 2040): [99.8, 1.4, 2.3],
    ("7", "oldest_deaths_ratio_pct", 2025): [102.2, 3.5, 4.7],
    ("7", "oldest_deaths_ratio_pct", 2040): [99.7, 2.1, 3.3],
    ("8", "deaths_ratio_pct", 2025): [101.6, 4.0, 4.7],
    ("8", "deaths_ratio_pct", 2040): [99.5, 3.9, 4.5],
}
RANDOM = "series = 'random' and method = 'open_85'"


def trends(warehouse, condition):
    return warehouse.sql(f"from marts.fct_death_trends where {condition} order by area_code, period_start").df()


def analysis(warehouse, table):
    template = Template((ROOT / "analyses" / f"suga_2020_table_{table}.sql").read_text(encoding="utf-8"))
    return warehouse.sql(template.render(ref=lambda name: f"marts.{name}")).df()


def test_overlapping_records_count_once_and_a_short_gap_is_filled(toy):
    rows = trends(toy, f"{RANDOM} and step = 0 and area_code like '012%'")
    assert rows["origin"].tolist() == ["registered", "registered", "estimated"]
    assert rows["deaths"][:2].tolist() == pytest.approx([10 * 1827, 2 * 1827])
    assert rows["registered_cover_pct"][:2].tolist() == pytest.approx([100, 100 * (1827 - 92) / 1827])


def test_index_growth_crude_rate_and_peak(toy):
    rows = trends(toy, f"{RANDOM} and area_code = '01201'")
    projected = toy.sql(f"from marts.fct_projected_deaths where {RANDOM} and area_code = '01201'").df()
    deaths = np.array([10 * 1827, *projected.groupby("period_start")["deaths"].sum()])
    np.testing.assert_allclose(rows["deaths_index"], 100 * deaths / deaths[0])
    np.testing.assert_allclose(rows["growth_pct"], [np.nan, *(100 * np.diff(deaths) / deaths[:-1])])
    np.testing.assert_allclose(
        rows["crude_rate"], 200 * deaths / rows[["population_start", "population_end"]].mean(axis=1)
    )
    assert rows["is_peak"].tolist() == (deaths == deaths.max()).tolist()
    peak = toy.sql(f"select peak_deaths from marts.fct_death_peaks where {RANDOM} and area_code = '01201'")
    assert peak.fetchall()[0][0] == pytest.approx(deaths.max())


def test_the_summaries_of_a_group_are_those_of_pandas(toy):
    group = f"{RANDOM} and area_group = 'municipality_or_ward' and year(period_start) = 2025"
    rows = trends(toy, group)
    growth = rows["growth_pct"]
    ranked = toy.sql(f"from marts.fct_death_rankings where {group} and measure = 'growth_pct' order by area_code").df()
    assert ranked["rank"].tolist() == growth.rank(ascending=False).tolist()
    spread = ranked[["group_mean", "group_standard_deviation", "group_interquartile_range"]].iloc[0]
    np.testing.assert_allclose(spread, [growth.mean(), growth.std(), growth.quantile(0.75) - growth.quantile(0.25)])

    falling = toy.sql(
        f"select areas_deaths_falling, areas_population_falling from marts.fct_death_declines where {group}"
    )
    assert falling.fetchall() == [((growth < 0).sum(), (rows["population_end"] < rows["population_start"]).sum())]

    shares = toy.sql("""
        select sum(population) filter (age_from >= 75) / sum(population) as share from marts.fct_population
        where series = 'random' and level = 'municipality' and year(reference_date) = 2020
        group by area_code order by area_code
    """).df()["share"]
    correlation = toy.sql(f"""
        select correlation from marts.fct_death_correlations
        where {group} and sex = 'both' and against = 'base_share_75_plus_pct'
    """)
    assert correlation.fetchall()[0][0] == pytest.approx(growth.corr(shares))


def test_an_official_projection_borrows_its_past_from_the_series_that_it_starts_from(demo):
    rows = trends(demo, "series = 'simulated_official' and level = 'prefecture' and step = 0")
    census = trends(demo, "series = 'simulated_census' and level = 'prefecture' and step = 0")
    assert len(rows) > 0
    np.testing.assert_allclose(rows["population_start"], census["population_start"])


@pytest.mark.parametrize("table", ["7", "8", "9", "10a", "10b", "11"])
def test_each_table_of_the_paper_is_one_query(demo, table):
    assert "simulated_official" in set(analysis(demo, table)["series"])


@pytest.mark.parametrize(("measure", "year", "tolerance"), PRINTED)
def test_table_10a(official, measure, year, tolerance):
    printed = {f"{number:02}000": value for number, value in PRINTED[measure, year, tolerance].items()}
    rows = trends(official, f"series = 'ipss2018' and method = 'open_85' and year(period_start) = {year}")
    assert rows.set_index("area_code")[measure][list(printed)].to_dict() == pytest.approx(printed, abs=tolerance)


def test_the_falling_populations_of_table_9_and_the_peaks_of_table_11(official):
    ours = "series == 'ipss2018' and area_group == 'municipality_or_ward'"
    falling = analysis(official, "9").query(ours)["areas_population_falling"]
    assert falling.tail(6).tolist() == pytest.approx([1510, 1602, 1659, 1706, 1750, 1778], abs=1)
    peaks = analysis(official, "11").query(
        "series == 'ipss2018' and area_group == 'prefecture' and peak_of == '75_plus'"
    )
    assert peaks.set_index("peak_year")["areas"].to_dict() == {2030: 25, 2035: 13, 2045: 9}


@pytest.mark.parametrize(("table", "measure", "year"), PRINTED_SPREADS)
def test_the_spreads_of_tables_7_and_8(official, table, measure, year):
    rows = analysis(official, table).query("series == 'ipss2018' and measure == @measure")
    first = rows[rows["period_start"].dt.year == year].iloc[0]
    spread = first[["group_mean", "group_standard_deviation", "group_interquartile_range"]].tolist()
    assert spread == pytest.approx(PRINTED_SPREADS[table, measure, year], abs=0.5)
