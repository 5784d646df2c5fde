"""The real register and censuses against the papers and the agencies' own totals."""

import pandas as pd
import pytest
from pytest import approx

from suikei.demo.takeshi import POPULATION, RATIOS, UEDA
from support import build_warehouse


def test_the_register_is_projected_at_every_level(register):
    query = """
        select level, count(distinct area_code) from marts.fct_projection_summary
        where method = 'ccr' and reference_date = '2065-01-01' group by all
    """
    assert dict(register.sql(query).fetchall()) == {"nation": 1, "prefecture": 47, "municipality": 1741, "ward": 175}


@pytest.mark.parametrize("sex", ["male", "female"])
def test_uedas_ratios_are_those_of_table_2(register, sex):
    query = """
        select list(ratio order by age_at_end) from marts.fct_change_ratios
        where method = 'ccr' and area_code = '20203' and sex = ?
    """
    assert register.execute(query, [sex]).fetchall()[0][0] == approx(RATIOS[UEDA, sex], abs=0.012)


def test_the_latest_editions_equal_their_printed_figures(reference_data, tmp_path):
    latest = sorted((reference_data / "register").iterdir())[-2:]
    with build_warehouse(tmp_path, latest, "+fct_population") as built:
        ueda = built.execute("""
            select sum(population) from marts.fct_population
            where area_code = '20203' and reference_date = '2021-01-01' group by age_from order by age_from
        """).fetchall()
        total = built.execute("""
            select sum(population) from marts.fct_population
            where level = 'municipality' and year(reference_date) = 2022
        """).fetchall()[0]
    assert [people for (people,) in ueda] == POPULATION[UEDA]
    assert total == approx((125_927_902,), abs=1e-3)


def test_component_reproduces_the_official_totals(reference_data, tmp_path):
    expected = pd.read_csv(reference_data / "published" / "ipss2023_sample_totals.csv", dtype={"area_code": str})
    with build_warehouse(tmp_path, [reference_data / "ipss2023_sample"], "+fct_projection_summary") as built:
        ours = built.execute("""
            select area_code, year(reference_date) as year, population from marts.fct_projection_summary
            where method = 'component' and scenario = 'baseline'
        """).df()
    both = expected.merge(ours)
    assert len(both) == 12
    assert (both["population"] - both["total"]).abs().max() < 5


@pytest.mark.parametrize("method", ["ccr", "recommended"])
@pytest.mark.parametrize("horizon", [5, 10])
def test_intervals_from_earlier_origins_hold_about_four_fifths(official, method, horizon):
    query = """
        select avg(coverage_pct) from marts.fct_projection_accuracy
        where series = 'census' and level = 'municipality' and size_class = 'all' and year(base_date) >= 2000
            and method = ? and horizon_years = ?
    """
    assert 72 <= official.execute(query, [method, horizon]).fetchall()[0][0] <= 88


def test_a_backtest_uses_the_pair_that_ends_on_its_base_date(official):
    counts = official.execute("""
        pivot (from marts.fct_population where series = 'census' and area_code = '20203' and age_from between 5 and 85)
        on year(reference_date) using sum(population) group by sex, age_from order by sex, age_from
    """).df()
    women = counts[counts["sex"] == "female"].set_index("age_from")
    expected = women.loc[45, "2010"] * women.loc[50, "2010"] / women.loc[45, "2005"]
    projected = official.execute("""
        select female[11] from work.intermediate.int_projected_vectors
        where series = 'census' and area_code = '20203' and method = 'ccr' and base_date = '2010-10-01' and step = 1
    """).fetchall()[0]
    assert projected == approx((expected,))
