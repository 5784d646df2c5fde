"""Scaling to margins, and the split of the oldest ages that uses it."""

import datetime as dt

import numpy as np
import pyarrow as pa
import pytest

from suikei.settings import resolve
from suikei.stats.deaths.tables import oldest_population
from suikei.stats.margins import scale_to_margins


def test_scaling_meets_both_margins_and_keeps_the_odds_ratio():
    table = scale_to_margins(
        np.array([[4.0, 1], [1, 1]]), np.full(2, 3.0), np.full(2, 3.0), np.ones(2, bool), 1e-12, 99
    )
    np.testing.assert_allclose(table, [[2, 1], [1, 2]])


def test_a_row_that_is_not_counted_follows_the_others_factors():
    table = scale_to_margins(
        np.ones((2, 2)), np.array([4.0, 8]), np.array([3.0, 1]), np.array([True, False]), 1e-12, 99
    )
    np.testing.assert_allclose(table, [[3, 1], [6, 2]])


def split(nation, **given):
    """Two towns with an open group of 10 each, under a nation that has one age more."""
    line = {"series": "s", "sex": "male", "step": 1}
    areas = {"J": nation, "a": [5.0, 10], "b": [5.0, 10]}
    margins = [
        {**line, "area_code": code, "reference_date": dt.date(2025, 10, 1), "published": people}
        | {"is_nation": code == "J", "is_part_of_nation": code != "J"}
        for code, people in areas.items()
    ]
    standard = [{**line, "stationary": [1.0, 1, 1], "survival_ratios": [1.0, 1, 0.5]}]
    return oldest_population(pa.Table.from_pylist(margins), pa.Table.from_pylist(standard), resolve(given))


def test_towns_take_the_nations_ages():
    np.testing.assert_allclose(split([10.0, 16, 4])["people"].to_pylist(), [[10, 16, 4], [5, 8, 2], [5, 8, 2]])


def test_margins_that_cannot_be_met_are_an_error():
    with pytest.raises(ValueError, match=r"cannot converge: for males of series s on 2025-10-01.*20 people.*1016"):
        split([10.0, 16, 1000])
    with pytest.raises(ValueError, match="did not converge in 1 rounds"):
        split([10.0, 16, 4], deaths_scaling_max_rounds=1)
