"""Graduation and the pooled one-year ratios, on arrays."""

import numpy as np
import pytest
from scipy.stats import norm

from suikei.stats.yearly.graduation import graduate
from suikei.stats.yearly.pooling import Constants, Record, pooled_ratios

AGES = 61
STANDARD = np.column_stack([[0.5, 0.5], np.ones((2, AGES - 1))])


def test_graduation_keeps_every_group_and_makes_no_one_negative():
    groups = np.random.default_rng(1).poisson(40, (200, 2, 18)) * (np.arange(18) % 7 > 1) * 1.0
    ages = graduate(groups, 5)
    assert ages.min() >= 0
    np.testing.assert_allclose(np.add.reduceat(ages, range(0, 86, 5), axis=-1), groups, atol=1e-9)


def test_graduation_recovers_a_smooth_age_structure():
    ages = np.diff(norm(40, 12).cdf([*range(86), 200]))
    np.testing.assert_allclose(graduate(np.add.reduceat(ages, range(0, 86, 5)), 5), ages, atol=1e-4)


def town(gains, people=20.0):
    """A town's ratios and its first district's. In each year, that district's cohorts change by one of `gains`."""
    exposed = np.full((len(gains), 3, 2, AGES), 1e6)
    exposed[:, 1] = people
    reached = exposed.copy()
    reached[:, 1, :, 1:] *= 1 + np.array(gains)[:, None, None]
    for cells in (exposed, reached):
        cells[:, 0] = cells[:, 1:].sum(axis=1)
    record = Record(exposed, reached, np.arange(len(gains), dtype=float))
    return pooled_ratios(exposed[0], record, np.array([-1, 0, 0]), STANDARD, Constants())[:, 1, 0, 30]


def test_a_district_like_its_town_has_the_towns_ratios():
    assert town([0, 0, 0]) == pytest.approx(1)


def test_a_small_districts_growth_goes_on_in_part_and_fades():
    ratios = town([0.02] * 5)
    assert 1 < ratios[-1] < ratios[0] < 1.012


def test_a_large_area_keeps_nearly_all_its_growth():
    assert town([0.02] * 5, people=10_000)[0] == pytest.approx(1.02, abs=0.001)


def test_the_year_in_which_an_estate_filled_is_not_repeated():
    assert town([0.5, 0, 0, 0, 0])[0] == pytest.approx(1, abs=0.002)


def test_an_empty_district_takes_the_towns_ratios():
    assert town([0, 0], people=0) == pytest.approx(1)
