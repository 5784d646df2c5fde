"""The line of observed and projected deaths, and the analyses that rest on it."""

import numpy as np
import pytest

RANDOM = "series = 'random' and method = 'open_85'"


def trends(warehouse, condition):
    return warehouse.sql(f"from marts.fct_death_trends where {condition} order by area_code, period_start").df()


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
def test_each_table_of_the_paper_is_one_query(demo, analysis, table):
    assert "simulated_official" in set(analysis(demo, f"suga_2020_table_{table}")["series"])
