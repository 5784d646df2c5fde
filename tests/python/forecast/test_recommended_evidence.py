"""What `recommended` makes of each kind of evidence, on simulated series that would otherwise stay as they are."""

import numpy as np
import pytest
from pytest import approx

from forecast_toys import BASE, SURVIVAL, project, schedule_rows, steady, stretches

NO_GAIN = {"recommended_survival_gain": 0}
SIZES = {"rest": 1e8, "town": 5e4}


def unchanging(sizes, years=(2010, 2015, 2020)):
    return {code: {year: steady(size) for year in years} for code, size in sizes.items()}


def growth(people, step=1):
    return people[step].sum() / people[0].sum() - 1


def with_register(last_year, town=lambda year: 1, listed_to=None):
    register = unchanging(SIZES, range(2015, last_year + 1))
    register["town"] = {year: people * town(year) for year, people in register["town"].items()}
    evidence = stretches("other_years", "register", range(2015, (listed_to or last_year) + 1))
    return project({"s": unchanging(SIZES), "register": register}, evidence, **NO_GAIN)[0]["town"]


def test_a_register_that_counts_other_people_lends_no_level():
    assert with_register(2022, lambda year: 1.3) == approx(with_register(2022), rel=1e-3)
    # This register lacks 2.4% of the people. A little shows, since its women seem to have more children each.
    fewer_students = np.where(np.arange(19) == 4, 0.6, 1)
    assert growth(with_register(2022, lambda year: fewer_students)) == approx(growth(with_register(2022)), abs=0.005)


@pytest.mark.parametrize(("last_year", "least", "most"), [(2022, 0.02, 0.05), (2025, 0.045, 0.055)])
def test_growth_counted_since_the_base_date_is_kept(last_year, least, most):
    growing = with_register(last_year, lambda year: 1.01 ** max(year - BASE, 0))
    assert least < growth(growing) - growth(with_register(last_year)) < most


def test_counts_that_are_not_listed_as_evidence_change_nothing():
    later_boom = with_register(2024, lambda year: 2 if year > 2022 else 1, listed_to=2022)
    assert np.array_equal(later_boom, with_register(2022))


def children_after(births):
    counts = {"s": unchanging({"rest": 1e8})}
    evidence = stretches("births", None, [*births, max(births) + 1])
    people = project(counts, evidence, births={"rest": births}, **NO_GAIN)[0]["rest"]
    return people[1, :, 0].sum() / people[0, :, 0].sum()


def test_births_count_by_their_change_and_not_their_level():
    assert children_after(dict.fromkeys(range(2015, 2020), 123_456)) == approx(1, abs=2e-3)


def test_births_already_registered_give_the_children():
    births = dict.fromkeys(range(2015, 2020), 1e6) | dict.fromkeys(range(2020, 2025), 8e5)
    assert children_after(births) == approx(0.8, abs=0.003)


def test_a_fall_in_births_goes_on_more_slowly():
    # The last year is two years below the period's mean, and the next period's mean three years further on.
    falling = children_after({year: 1e6 * 0.97 ** (year - 2015) for year in range(2015, 2020)})
    assert 0.97**5 < falling < 0.97**2


def test_survival_follows_each_areas_life_tables_and_leaves_no_migration():
    sizes, better = (
        dict.fromkeys(["rest", "town", *map(str, range(30))], 1e7),
        [SURVIVAL**0.9, SURVIVAL**0.8, SURVIVAL**0.7],
    )
    schedules = schedule_rows("", SURVIVAL, [SURVIVAL] * 3) + schedule_rows("town", SURVIVAL, better)
    _, ratios = project({"s": unchanging(sizes, (2015, 2020))}, schedules=schedules, schedule_of={"town": "town"})
    assert ratios["rest"][:, 1, 1:] == approx(np.array([SURVIVAL] * 3), rel=5e-3)
    assert ratios["town"][:, 1, 1:] == approx(np.array(better), rel=5e-3)


def test_a_gap_between_counts_and_tables_fades_among_the_old():
    tables = SURVIVAL**0.8
    schedules = schedule_rows("", tables, [tables] * 9) + schedule_rows("rest", tables, [tables] * 9)
    _, ratios = project({"s": unchanging({"rest": 1e9})}, steps=9, schedules=schedules, schedule_of={"rest": "rest"})
    migration = ratios["rest"][:, 0, -2] / tables[-2]
    assert migration[0] == approx(0.68**0.2, rel=0.01)
    assert migration[-1] == approx(1, abs=0.01)


@pytest.mark.parametrize(("size", "in_the_end"), [(1e8, 1.1 * 1.05), (1e6, 1.05)])
def test_the_nation_nears_its_projection_and_a_town_only_moves_with_it(size, in_the_end):
    # The official ratio into ages 25-29 is 1.1 at first, and 5% higher from the second step on.
    official = {year: steady(1e8) for year in range(2020, 2080, 5)}
    for year in range(2025, 2080, 5):
        official[year][:, 5] *= 1.1 if year == 2025 else 1.1 * 1.05
    counts = {"s": unchanging({"rest": size}), "official": {"nation": official}}
    _, ratios = project(counts, stretches("national_projection", "official", official), steps=11, **NO_GAIN)
    assert ratios["rest"][[0, -1], 0, 5] == approx([1, in_the_end], abs=0.005)


def town_with(changed, others=1, years=(2015, 2020)):
    districts = unchanging({f"old{index}": 2000 for index in range(others)}, years) | {"changed": changed}
    town = {year: sum(by_year.get(year, 0) for by_year in districts.values()) for year in years}
    return project({"s": districts | {"town": town}}, parents=dict.fromkeys(districts, "town"), steps=9, **NO_GAIN)[0]


def estate(size):
    people = np.zeros((2, 19))
    people[:, [0, 1, 6, 7]] = size / 8
    return people


@pytest.mark.parametrize("others", [1, 5])
@pytest.mark.parametrize(
    "changed",
    [
        {2015: estate(0), 2020: estate(3000)},
        {2020: estate(3000)},
        {2015: steady(1000), 2020: steady(1000) + estate(600)},
        {2015: steady(1500), 2020: steady(100)},
    ],
    ids=["on empty land", "without an earlier row", "in an old district", "cleared"],
)
def test_an_event_is_no_trend_for_the_district_or_its_neighbours(changed, others):
    people = town_with(changed, others)
    assert abs(growth(people["old0"])) < 0.02
    assert abs(growth(people["old0"], 9)) < 0.15
    assert -0.15 < growth(people["changed"]) < 0.25
    assert growth(people["changed"], 9) < 1
