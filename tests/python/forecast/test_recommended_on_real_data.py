"""The record of `recommended` on the censuses, the register and Takamatsu's towns."""

import io

import numpy as np
import pandas as pd
import pytest

from support import suikei

MEASURES = ["total_median", "total_mean", "age_sex_median", "age_sex_mean"]


@pytest.fixture(scope="module")
def census_errors(official):
    """Each measure by horizon and method, averaged over the backtests from 2000, 2005 and 2010."""
    by_origin = official.sql("""
        select horizon_years, method, base_date, count(*) as areas,
            median(abs(error_pct)) as total_median, avg(abs(error_pct)) as total_mean,
            median(age_sex_error_pct) as age_sex_median, avg(age_sex_error_pct) as age_sex_mean,
            avg(abs(error_pct)) filter (where base_population < 3000) as small_total_mean
        from marts.fct_projection_errors
        where series = 'census' and level = 'municipality' and base_date >= date '2000-01-01' and not is_disrupted
            and method in ('ccr', 'recommended') and horizon_years <= 10
        group by all
    """).df()
    assert by_origin.groupby("horizon_years").size().to_dict() == {5: 2 * 3, 10: 2 * 2}
    assert by_origin["areas"].min() > 1725
    return by_origin.drop(columns="base_date").groupby(["horizon_years", "method"]).mean()


@pytest.mark.parametrize("horizon", [5, 10])
def test_it_beats_change_ratios_in_the_census_backtests(census_errors, horizon):
    relative = census_errors.loc[horizon, "recommended"] / census_errors.loc[horizon, "ccr"]
    assert (relative[MEASURES] < 1).all()
    assert relative["total_mean"] <= 0.85
    assert relative["small_total_mean"] <= 0.75


@pytest.mark.parametrize(
    ("warehouse", "level", "area_count"), [("register", "municipality", 1741), ("takamatsu", "district", 235)]
)
def test_no_place_runs_away_on_a_short_series(request, warehouse, level, area_count):
    connection = request.getfixturevalue(warehouse)
    paths = connection.execute(
        """
        select list(population order by reference_date)
        from marts.fct_projection_summary
        where method = 'recommended' and scenario = 'baseline' and level = ?
        group by area_code
        """,
        [level],
    ).fetchall()
    totals = np.array([path for (path,) in paths])
    assert totals.shape == (area_count, 10)
    assert (totals.max(axis=1) <= 2 * totals[:, 0]).all()
    assert (totals[:, -1] <= 1.05 * totals[:, -2]).all()


def test_takamatsus_towns_stay_near_the_citys_own_trend(takamatsu):
    # The city's plain change ratios never see the towns. Better survival alone is worth a few per cent by then.
    totals = dict(
        takamatsu.sql("""
            select method, population from marts.fct_projection_summary
            where area_code = '37201' and scenario = 'baseline' and horizon_years = 45
        """).fetchall()
    )
    assert totals["recommended"] == pytest.approx(totals["ccr"], rel=0.1)


def test_its_mean_error_is_lower_than_change_ratios_on_a_later_register_edition(register, reference_data):
    edition = suikei("read", reference_data / "register" / "2204ssnen.xlsx", "--table", "population", check=True)
    observed = pd.read_csv(io.StringIO(edition.stdout), dtype={"area_code": str}).groupby("area_code").population.sum()
    totals = register.sql("""
        select method, area_code, horizon_years, population from marts.fct_projection_summary
        where level = 'municipality' and scenario = 'baseline' and horizon_years <= 5
    """).df()
    totals = totals.pivot(index="area_code", columns=["horizon_years", "method"], values="population")
    projected = totals[0] + (totals[5] - totals[0]) * 2 / 5
    errors = (projected[["ccr", "recommended"]].div(observed, axis=0) - 1).abs().dropna()
    assert len(errors) == 1741
    assert errors["recommended"].mean() < errors["ccr"].mean()
    small = errors[totals[0]["ccr"].reindex(errors.index) < 3000]
    assert small["recommended"].mean() < small["ccr"].mean()
