"""Municipalities' households against the register's and the census's later counts."""

import pandas as pd


def test_the_registers_five_year_backtests_meet_their_targets(long_register):
    by_origin = long_register.sql("""
        from marts.fct_demand_accuracy
        where series = 'register' and method = 'recommended' and measure = 'households' and level = 'municipality'
            and horizon_years = 5
    """).df()
    assert len(by_origin) >= 4
    assert by_origin["areas"].min() > 1700
    assert by_origin["medape_pct"].mean() <= 1.3
    assert by_origin["mape_pct"].mean() <= 1.8
    assert 72 <= by_origin["coverage_pct"].mean() <= 88


def test_from_the_2015_census_it_beats_a_constant_household_size(census_2015, reference_data):
    counts = pd.read_csv(reference_data / "households" / "census_households.csv", dtype={"area_code": str})
    counted = counts.query("measure == 'households' and reference_date == '2020-10-01'").set_index("area_code")["count"]
    ours = census_2015.sql("""
        select area_code, later.value as projected, later.population / base.mean_household_size as constant_size
        from marts.fct_projected_demand as base
        inner join marts.fct_projected_demand as later using (series, method, scenario, measure, area_code, level)
        where series = 'census' and measure = 'households' and level = 'municipality'
            and base.reference_date = '2015-10-01' and later.reference_date = '2020-10-01' and base.value > 0
    """).df()
    errors = (ours.set_index("area_code").div(counted, axis=0) - 1).abs().dropna()
    assert len(errors) > 1700
    assert errors["projected"].median() < errors["constant_size"].median() / 2


def test_households_never_outnumber_people_and_grow_larger_only_through_ages(demo):
    paths = demo.sql("""
        select count(*), min(mean_household_size), max(horizon_years) from marts.fct_projected_demand
        where measure = 'households'
    """).fetchall()[0]
    assert paths[0] > 0
    assert paths[1] >= 1 - 1e-9
    assert paths[2] == 45
    drifts = demo.sql("select min(drift) from work.intermediate.int_demand_drifts where measure = 'households'")
    assert drifts.fetchall()[0][0] >= 0
