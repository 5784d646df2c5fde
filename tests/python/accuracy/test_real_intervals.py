"""The 80% intervals of backtests, which know only earlier outcomes, against what was then counted."""

import pytest

BANDS = ["all", "0-14", "15-64", "65+"]


def coverage(warehouse, series, level, years, horizon):
    """The share of areas within their interval, by band, averaged over the origins."""
    query = """
        select band, avg(coverage_pct) from marts.fct_age_band_accuracy
        where series = ? and level = ? and year(base_date) between ? and ? and horizon_years = ?
            and method = 'recommended' and size_class = 'all' and band in ?
        group by all
    """
    held = dict(warehouse.execute(query, [series, level, *years, horizon, BANDS]).fetchall())
    assert set(held) == set(BANDS)
    return held


def outside(held):
    return {band: share for band, share in held.items() if not 72 <= share <= 88}


@pytest.mark.parametrize("horizon", [5, 10, 15])
def test_municipalities_in_the_census(official, horizon):
    assert outside(coverage(official, "census", "municipality", (2000, 2010), horizon)) == {}


def test_municipalities_in_the_register(long_register):
    assert outside(coverage(long_register, "register", "municipality", (2013, 2017), 5)) == {}


@pytest.mark.parametrize(("years", "horizon"), [((2008, 2011), 5), ((2003, 2006), 10)])
def test_yokohamas_towns(yokohama, years, horizon):
    assert outside(coverage(yokohama, "districts_14100", "district", years, horizon)) == {}
