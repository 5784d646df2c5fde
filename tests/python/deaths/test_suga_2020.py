"""Suga and others (2020) on the 2018 regional projection, against the printed values. docs/papers.md has the gaps."""

import numpy as np
import pytest
from pytest import approx

PREFECTURES, MUNICIPALITIES = "prefecture", "municipality_or_ward"
OURS = "series = 'ipss2018' and method = 'open_85'"

# Table 10a, by prefecture number: the index in 2040-45, and growth into 2025-30 and into 2040-45.
TABLE_10A = {
    ("deaths_index", 2040, 2.5): {
        47: 162.2, 11: 158.4, 14: 157.4, 12: 151.8, 23: 148.3, 22: 132.5, 19: 120.7, 42: 112.2,
        32: 103.1, 5: 102.7, 3: 102.3, 30: 99.6, 39: 98.8,
    },
    ("growth_pct", 2025, 0.7): {
        11: 11.6, 12: 10.7, 14: 10.6, 23: 9.3, 25: 8.2, 40: 6.8, 16: 4.5, 41: 2.1,
        39: 0.3, 46: 0.0, 32: -0.1, 6: -0.3, 5: -1.1,
    },
    ("growth_pct", 2040, 0.7): {
        47: 7.7, 4: 1.9, 13: 1.9, 46: 1.6, 7: 1.3, 23: 0.3, 15: -0.5, 17: -1.7,
        27: -2.6, 16: -3.0, 30: -3.4, 39: -3.4, 35: -3.9,
    },
}  # fmt: skip
# The mean, standard deviation and interquartile range beneath each column.
SPREADS = {
    ("7", "deaths_ratio_pct", 2025): [101.3, 2.0, 2.7],
    ("7", "deaths_ratio_pct", 2040): [99.8, 1.4, 2.3],
    ("7", "oldest_deaths_ratio_pct", 2025): [102.2, 3.5, 4.7],
    ("7", "oldest_deaths_ratio_pct", 2040): [99.7, 2.1, 3.3],
    ("8", "deaths_ratio_pct", 2025): [101.6, 4.0, 4.7],
    ("8", "deaths_ratio_pct", 2040): [99.5, 3.9, 4.5],
    ("8", "oldest_deaths_ratio_pct", 2040): [99.2, 5.6, 6.5],
    ("10a", "growth_pct", 2025): [4.5, 3.2, 4.8],
    ("10a", "growth_pct", 2040): [-0.5, 1.9, 1.9],
    ("10b", "growth_pct", 2025): [2.1, 7.0, 10.5],
    ("10b", "growth_pct", 2040): [-2.3, 4.3, 5.2],
}
# The values at the printed ranks, with the points by which ours may differ. Of municipalities, these are the quartiles.
RANKS = {
    "7": [1, 2, 3, 4, 5, 12, 24, 36, 43, 44, 45, 46, 47],
    "8": [450, 899, 1349],
    "10b": [450, 899, 1349],
}
RANKED = {
    ("7", "deaths_ratio_pct", 2025, 0.2):
        [105.2, 104.8, 104.4, 103.9, 103.9, 102.8, 101.5, 100.1, 98.5, 97.8, 97.4, 97.3, 96.7],
    ("7", "deaths_ratio_pct", 2040, 0.3):
        [102.3, 102.0, 101.9, 101.9, 101.8, 101.1, 100.1, 98.9, 97.9, 97.8, 97.1, 96.7, 96.5],
    ("7", "oldest_deaths_ratio_pct", 2025, 0.2):
        [108.7, 108.2, 107.8, 106.7, 106.5, 104.9, 102.6, 100.2, 97.3, 96.0, 95.2, 95.1, 93.9],
    ("7", "oldest_deaths_ratio_pct", 2040, 0.3):
        [103.2, 102.9, 102.7, 102.7, 102.5, 101.6, 100.2, 98.4, 96.9, 96.8, 95.7, 95.2, 94.4],
    ("8", "deaths_ratio_pct", 2025, 0.2): [103.8, 101.3, 99.0],
    ("8", "deaths_ratio_pct", 2040, 0.2): [101.6, 99.3, 97.2],
    ("8", "oldest_deaths_ratio_pct", 2025, 0.2): [106.3, 102.3, 98.2],
    ("8", "oldest_deaths_ratio_pct", 2040, 0.2): [102.4, 99.0, 95.8],
    ("10b", "deaths_index", 2040, 1.5): [140.3, 108.2, 84.8],
    ("10b", "growth_pct", 2025, 0.3): [7.6, 1.9, -2.9],
    ("10b", "growth_pct", 2040, 0.3): [0.5, -2.0, -4.7],
}  # fmt: skip


@pytest.fixture
def table(official, analysis):
    return lambda number: analysis(official, f"suga_2020_table_{number}").query("series == 'ipss2018'")


def correlations(official, against, year, group=PREFECTURES):
    return dict(
        official.sql(f"""
            select if(measure = 'crude_rate', method, sex), correlation from marts.fct_death_correlations
            where series = 'ipss2018' and against = '{against}' and year(period_start) = {year}
                and area_group = '{group}' and (measure != 'growth_pct' or method = 'open_85')
        """).fetchall()
    )


@pytest.mark.parametrize(("number", "measure", "year"), SPREADS)
def test_the_spreads_of_tables_7_8_and_10(table, number, measure, year):
    rows = table(number).query("measure == @measure")
    first = rows[rows["period_start"].dt.year == year].iloc[0]
    spread = first[["group_mean", "group_standard_deviation", "group_interquartile_range"]].tolist()
    assert spread == approx(SPREADS[number, measure, year], abs=0.5)


@pytest.mark.parametrize(("number", "measure", "year", "tolerance"), RANKED)
def test_the_ranks_of_tables_7_8_and_10b(table, number, measure, year, tolerance):
    rows = table(number).query("measure == @measure")
    values = rows.loc[rows["period_start"].dt.year == year, "value"].to_numpy()
    assert values[np.subtract(RANKS[number], 1)] == approx(RANKED[number, measure, year, tolerance], abs=tolerance)


def test_the_observed_columns_of_tables_9_and_10(census_2015, analysis):
    def observed(number):
        rows = analysis(census_2015, f"suga_2020_table_{number}").query("series == 'ipss2018'")
        return rows[rows["period_start"].dt.year == 2010]

    falling = observed("9").set_index("area_group")["areas_deaths_falling"]
    assert falling[[PREFECTURES, MUNICIPALITIES]].tolist() == approx([0, 146], rel=0.15)
    for number, printed in (("10a", [11.4, 2.5, 2.6]), ("10b", [10.3, 9.1, 8.8])):
        first = observed(number).query("measure == 'growth_pct'").iloc[0]
        assert first.filter(like="group_").tolist() == approx(printed, abs=1)


def test_table_9_counts_the_areas_whose_deaths_or_people_fall(table):
    municipalities, prefectures = (table("9").query(f"area_group == '{g}'") for g in (MUNICIPALITIES, PREFECTURES))
    assert municipalities["areas_deaths_falling"].tail(5).tolist() == approx([536, 733, 711, 706, 1272], rel=0.05)
    assert prefectures["areas_deaths_falling"].tail(5).tolist() == approx([0, 3, 1, 4, 32], abs=1)
    falling = municipalities["areas_population_falling"].tail(6).tolist()
    assert falling == approx([1510, 1602, 1659, 1706, 1750, 1778], abs=1)
    assert prefectures["areas_population_falling"].tail(7).tolist() == [39, 42, 45, 45, 47, 47, 47]


@pytest.mark.parametrize(("measure", "year", "tolerance"), TABLE_10A)
def test_table_10a(official, measure, year, tolerance):
    printed = {f"{number:02}000": value for number, value in TABLE_10A[measure, year, tolerance].items()}
    ours = official.sql(
        f"select area_code, {measure} from marts.fct_death_trends where {OURS} and year(period_start) = {year}"
    )
    assert {code: value for code, value in ours.fetchall() if code in printed} == approx(printed, abs=tolerance)


def test_table_11_counts_the_peaks_of_deaths_and_of_the_old(table):
    peaks = table("11").set_index(["area_group", "peak_of", "peak_year"])["areas"].sort_index()
    assert peaks[PREFECTURES, "deaths"].to_dict() == {2025: 1, 2035: 4, 2040: 27, 2045: 15}
    assert peaks[PREFECTURES, "75_plus"].to_dict() == {2030: 25, 2035: 13, 2045: 9}
    assert peaks[MUNICIPALITIES, "deaths"].tolist() == approx([535, 99, 90, 41, 148, 419, 466], rel=0.12)
    assert peaks[MUNICIPALITIES, "75_plus"].tolist() == approx([240, 5, 179, 694, 255, 45, 380], abs=3)


@pytest.mark.parametrize(("year", "ages"), [(2015, range(85, 91)), (2045, range(92, 99))])
def test_figure_1_has_the_ages_at_which_women_outnumber_the_life_tables(official, year, ages):
    shares = official.sql(f"""
        with women as (
            select age_from as age, population / sum(population) over () as share from work.staging.stg_population
            where series = 'ipss2018' and area_code = '00000' and sex = 'female' and age_from >= 85
                and year(reference_date) = {year}
        ), stationary as (
            select age, person_years / sum(person_years) over () as share from marts.fct_life_tables
            where area_code = '00000' and sex = 'female' and age >= 85 and year = {year}
        )
        select list(age order by age) from women join stationary using (age)
        where age < 100 and women.share > stationary.share
    """)
    assert shares.fetchall() == [(list(ages),)]


@pytest.mark.parametrize(("year", "men", "women"), [(2025, 0.994, 0.999), (2040, 0.996, 0.987)])
def test_figure_2_ties_the_methods_gap_to_the_share_of_95_and_over(official, year, men, women):
    found = correlations(official, "share_95_in_oldest_pct", year)
    assert [found["male"], found["female"]] == approx([men, women], abs=0.005)


@pytest.mark.parametrize(
    ("year", "sex", "printed"),
    [(2025, "male", 0.843), (2025, "female", 0.932), (2040, "male", 0.846), (2040, "female", 0.952)],
)
def test_figure_2_for_municipalities_is_as_loose_as_whole_persons_make_it(official, year, sex, printed):
    def in_whole_persons(whole):
        return official.sql(f"""
            with ratios as (
                select series, area_code, period_start, sex, sum({whole}(deaths)) filter (method = 'split_100')
                    / nullif(sum({whole}(deaths)) filter (method = 'open_85'), 0) as ratio
                from marts.fct_projected_deaths
                where series = 'ipss2018' and age_from >= 85 and year(period_start) = {year} and sex = '{sex}'
                group by all
            )
            select corr(ratio, share_95_in_oldest_pct) from ratios
            join marts.fct_death_method_comparison using (series, area_code, period_start, sex)
            where area_group = '{MUNICIPALITIES}'
        """).fetchall()[0][0]

    fractional = correlations(official, "share_95_in_oldest_pct", year, MUNICIPALITIES)[sex]
    assert in_whole_persons("floor") < printed < in_whole_persons("round") < fractional


def test_figure_3_is_alike_under_both_methods(official):
    found = correlations(official, "share_75_plus_pct", 2025, MUNICIPALITIES)
    assert found["open_85"] == approx(found["split_100"], abs=0.01)
    assert found["open_85"] > 0.9


@pytest.mark.parametrize(("year", "women", "men"), [(2025, 0.02, 0.57), (2040, 0.17, 0.25)])
def test_figure_4a_holds_for_life_expectancy_past_the_smoothed_young_ages(official, year, women, men):
    found = official.sql(f"""
        with totals as (
            select area_code, sex, sum(deaths) filter (year(period_start) = {year})
                / sum(deaths) filter (year(period_end) = {year}) as growth
            from marts.fct_projected_deaths where {OURS} and level = 'prefecture' group by all
        ), at_30 as (
            select area_code, sex, avg(life_expectancy) as years from marts.fct_life_tables
            where age = 30 and year in (2010, 2015) group by all
        )
        select corr(growth, years) from totals join at_30 using (area_code, sex) group by sex order by sex
    """)
    assert np.ravel(found.fetchall()).tolist() == approx([women, men], abs=0.06)


@pytest.mark.parametrize(("year", "printed"), [(2025, [-0.91, -0.86]), (2040, [-0.67, -0.23])])
def test_figure_4b_has_the_papers_range(official, year, printed):
    by_group = (correlations(official, "base_share_75_plus_pct", year, g) for g in (PREFECTURES, MUNICIPALITIES))
    found = [by_sex[sex] for by_sex in by_group for sex in ("male", "female")]
    assert [min(found), max(found)] == approx(printed, abs=0.05)


def test_figures_5_and_6_show_early_peaks_in_old_places_whose_deaths_then_fall(official):
    shares, indices = np.transpose(
        official.sql(f"""
            select median(base_share_75_plus_pct), median(last_deaths_index) from marts.fct_death_peaks
            where {OURS} and area_group = '{MUNICIPALITIES}' group by peak_period_end order by peak_period_end
        """).fetchall()
    )
    assert shares[0] > shares[3] > shares[-1]
    assert indices[0] < indices[3] < 100 < indices[-1]
