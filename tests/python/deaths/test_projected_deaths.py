"""The deaths of Suga and others (2020): by hand, against plain NumPy, and on awkward inputs."""

import numpy as np
import pytest

from toy_country import LEAVES, grouped

MALE = "sex = 'male'"


def column(toy, name, table, condition, order="age_from"):
    return np.array(toy.sql(f"select list({name} order by {order}) from {table} where {condition}").fetchall()[0][0])


def deaths(toy, series, method, area, name="deaths", year=2020):
    condition = f"series = '{series}' and method = '{method}' and area_code = '{area}' and year(period_start) = {year}"
    return column(toy, name, "marts.fct_projected_deaths", f"{condition} and {MALE}")


def people(toy, series, area, year, table="marts.fct_population"):
    condition = f"series = '{series}' and area_code = '{area}' and year(reference_date) = {year} and {MALE}"
    return column(toy, "population", table, condition)


def oldest(toy, series, area, year):
    return people(toy, series, area, year, "marts.fct_oldest_population")


def life_table(toy, name):
    return column(toy, name, "marts.fct_life_tables", f"area_code = '00000' and year = 2020 and {MALE}", "age")


def papers_rates(stationary):
    """Step 2 as printed, from a stationary population that runs one group beyond the rates."""
    younger = np.append(2 - stationary[0], stationary)
    closed = (younger[:-3] - stationary[1:-1]) / (2 * stationary[:-2])
    return np.append(closed, (stationary[-3] + stationary[-2]) / (2 * stationary[-2:].sum()))


def test_the_worked_example(toy):
    by_hand = [1000 * 0.02 / 1.98, *[0] * 14, 1000 * 0.1 / 2, 1050 * 0.28 / 1.8, 880 * 1.62 / 2.88]
    np.testing.assert_allclose(deaths(toy, "dying", "open_85", "03000"), by_hand, atol=1e-9)


def test_ratios_that_end_at_95_are_joined_into_85_and_over(toy):
    condition = f"series = 'yearly' and area_code = '02201' and year(period_start) = 2020 and {MALE}"
    ratios = column(toy, "survival_ratio", "marts.fct_survival_ratios", condition, "age_at_end")
    stationary = np.cumprod(ratios)
    stationary[-1] /= 1 - ratios[-1]
    mean = (people(toy, "yearly", "02201", 2020) + people(toy, "yearly", "02201", 2025)) / 2
    assert len(ratios) == 20
    expected = papers_rates(grouped(stationary, 18, 1)) * grouped(mean, 17, 1)
    np.testing.assert_allclose(deaths(toy, "yearly", "open_85", "02201", "unadjusted_deaths"), expected)


def test_split_rates_are_the_nations_at_the_areas_level(toy):
    stationary = life_table(toy, "person_years") / 500000
    pattern = papers_rates(grouped(stationary, 105))[17:] / papers_rates(grouped(stationary, 90))[-1]
    mean = sum(
        np.append(people(toy, "rounded", "02201", year)[17], oldest(toy, "rounded", "02201", year)) / 2
        for year in (2020, 2025)
    )
    open_rate = deaths(toy, "rounded", "open_85", "02201", "unadjusted_deaths")[-1] / mean.sum()
    split = deaths(toy, "rounded", "split_100", "02201", "unadjusted_deaths")
    np.testing.assert_allclose(split[17:], open_rate * pattern * mean)


def test_the_split_is_the_iterative_scaling_of_the_survivors(toy):
    stationary = grouped(life_table(toy, "person_years"), 100)
    ratios = np.append(stationary[18:20] / stationary[17:19], stationary[20] / stationary[19:].sum())
    national = people(toy, "rounded", "00000", 2020)[18:]
    start = np.array([people(toy, "rounded", area, 2020)[17:] for area in LEAVES])
    base = np.outer(start[:, 1], national / national.sum())
    np.testing.assert_allclose([oldest(toy, "rounded", area, 2020) for area in LEAVES], base, rtol=1e-6)

    split = np.column_stack([start[:, 0], base[:, 0], base[:, 1:].sum(axis=1)]) * ratios
    by_age = people(toy, "rounded", "00000", 2025)[18:]
    by_area = np.array([people(toy, "rounded", area, 2025)[18] for area in LEAVES])
    for _ in range(100):
        split *= by_age / split.sum(axis=0)
        split *= (by_area / split.sum(axis=1))[:, None]
    np.testing.assert_allclose([oldest(toy, "rounded", area, 2025) for area in LEAVES], split, rtol=1e-6)


@pytest.mark.parametrize("method", ["open_85", "split_100"])
def test_areas_add_up_to_the_nations_deaths_in_single_years_below_50(toy, method):
    rates = grouped(life_table(toy, "deaths"), 105, 1) / grouped(life_table(toy, "person_years"), 105, 1)
    yearly = [people(toy, "yearly", "00000", year, "work.staging.stg_population") for year in range(2020, 2026)]
    national = deaths(toy, "yearly", method, "00000")
    np.testing.assert_allclose(sum(deaths(toy, "yearly", method, area) for area in LEAVES), national)
    np.testing.assert_allclose(national[:10], grouped(rates * np.trapezoid(yearly, axis=0), 50)[:10])


def test_a_stationary_nation_loses_its_life_tables_deaths(toy):
    in_table = grouped(life_table(toy, "deaths"), 100) * 5 * 21000 / 100000
    national = deaths(toy, "stationary", "split_100", "00000")
    assert national[10:].sum() == pytest.approx(in_table[10:].sum(), rel=1e-3)
    np.testing.assert_allclose(national[10:], in_table[10:], rtol=0.01)


def test_the_methods_agree_only_on_a_stationary_population(toy):
    def ratio(series):
        split, whole = (
            deaths(toy, series, name, "01201", "unadjusted_deaths", 2025) for name in ("split_100", "open_85")
        )
        return split.sum() / whole.sum()

    assert ratio("stationary") == pytest.approx(1, abs=1e-3)
    assert ratio("rounded") != pytest.approx(1, abs=1e-2)


def test_only_areas_that_make_up_a_projected_nation_are_adjusted(toy):
    adjusted = toy.sql("""
        select series, bool_or(is_adjusted_to_nation) from marts.fct_projected_deaths
        where area_code = '01201' and series in ('few', 'random', 'rounded') group by series
    """)
    assert dict(adjusted.fetchall()) == {"few": False, "random": False, "rounded": True}
    reported = toy.sql("select series from work.intermediate.int_deaths_findings where kind = 'deaths_not_adjusted'")
    assert {"few", "random"} <= set(reported.df()["series"])


@pytest.mark.parametrize("method", ["open_85", "split_100"])
def test_no_one_over_85_means_no_deaths_there(toy, method):
    by_age = deaths(toy, "sparse", method, "02201")
    assert by_age[16] > 0
    assert set(by_age[17:]) == {0}


def test_empty_cohorts_do_not_put_the_margins_out_of_reach(toy):
    np.testing.assert_allclose(oldest(toy, "sparse", "01201", 2025), [3, 2, 1])
