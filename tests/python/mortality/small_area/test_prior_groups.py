"""Groups A and B, and the beta prior, on cases worked by hand. Populations are in thousands."""

import numpy as np
import pytest
from scipy import stats

from suikei.stats.geometry import to_points
from suikei.stats.mortality.groups import level_groups, neighbour_groups
from suikei.stats.mortality.priors import bayes_estimate, beta_prior


@pytest.mark.parametrize(
    ("effects", "population", "groups", "ending"),
    [
        pytest.param([2, 1, 3], [30, 20, 25], [[1, 0, 2]], "small_pool", id="75 in all"),
        pytest.param([1], [5], [[0]], "small_pool", id="a group of one"),
        pytest.param([1, 2, 3], [70, 19, 70], [[0, 1, 2]], "last_group", id="159 in all"),
        pytest.param(range(6), [50] * 6, [[0, 1], [2, 3], [4, 5]], "last_group", id="100 remains"),
        pytest.param([1, 2, 3], [60, 60, 60], [[0, 1, 2]], "overlap", id="both ends need the middle"),
        pytest.param(range(4), [40] * 4, [[0, 1, 2, 3]], "overlap", id="exactly 80 does not exceed 80"),
        pytest.param(range(7), [60] * 7, [[0, 1], [2, 3, 4], [5, 6]], "overlap", id="overlap in the second round"),
        pytest.param([4, 3, 2, 1], [45] * 4, [[3, 2], [1, 0]], "exhausted", id="nothing remains"),
        pytest.param([0, 1, 2, 8, 9], [50] * 5, [[0, 1, 2], [3, 4]], "remainder_joined", id="50 joins the low end"),
        pytest.param([0, 1, 7, 8, 9], [50] * 5, [[0, 1], [2, 3, 4]], "remainder_joined", id="50 joins the high end"),
        pytest.param(
            [0, 1, 2, 3, 6, 7, 8, 20, 21], [50] * 9, [[0, 1], [2, 3], [4, 5, 6], [7, 8]], "remainder_joined", id="inner"
        ),
    ],
)
def test_group_a(effects, population, groups, ending):
    found = level_groups(np.array(effects, dtype=float), np.array(population, dtype=float), 80)
    assert ([group.tolist() for group in found.groups], found.ending) == (groups, ending)


def test_group_b_gathers_the_nearest_until_they_reach_the_threshold():
    points = to_points([36, 36, 36, 36, np.nan], [138.0, 138.1, 138.3, 138.7, np.nan])
    groups = neighbour_groups(points, np.array([10.0, 30, 40, 500, 10]), np.array([0, 2, 4]), 80)
    assert {area: members.tolist() for area, members in groups.items()} == {0: [0, 1, 2], 2: [2, 1, 0]}


def test_group_b_reaches_past_the_first_neighbours_searched():
    points = to_points(np.full(100, 36), 138 + np.arange(100) / 100)
    assert neighbour_groups(points, np.ones(100), np.array([0]), 80)[0].tolist() == list(range(80))


def estimate(members, deaths, population):
    """One cohort's estimate, given the group as (deaths, population) by member."""
    prior = beta_prior(*np.array(members, dtype=float).T[..., None])
    return [float(part[0]) for part in bayes_estimate(np.array([deaths]), np.array([population]), prior)]


def test_the_beta_binomial_estimate():
    # Q = 70/400 = 0.175. V = (100 × 0.075² + 300 × 0.025²)/400 = 0.001875. k = 0.175 × 0.825/V − 1 = 76, α = 13.3.
    expected = [23.3 / 176, *stats.beta(23.3, 62.7 + 90).interval(0.95)]
    assert estimate([(10, 100), (60, 300)], 10, 100) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("members", "deaths", "population", "rate"),
    [
        pytest.param([(10, 100), (30, 300)], 5, 10, 0.1, id="V = 0 gives the group's rate"),
        pytest.param([(0, 2), (2, 2)], 1, 4, 0.25, id="k = 0 gives the raw rate"),
        pytest.param([(0, 2), (2, 2)], 0, 0, 0.5, id="k = 0 and an empty cohort give the group's rate"),
        pytest.param([(10, 100), (60, 300)], 0, 0, 0.175, id="an empty cohort gives the prior"),
        pytest.param([(10, 100), (60, 300)], 0, 24, 0.133, id="no deaths"),
        pytest.param([(0, 100), (0, 300)], 0, 100, 0, id="no deaths in the group"),
    ],
)
def test_degenerate_priors(members, deaths, population, rate):
    found, lower, upper = estimate(members, deaths, population)
    assert found == pytest.approx(rate)
    assert 0 <= lower <= found < upper <= 1
