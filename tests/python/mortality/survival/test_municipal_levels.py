"""Levels of mortality on the real data: deaths up to 2015 against those registered afterwards."""

import pandas as pd
import pytest

from suikei.inputs import load_inputs


@pytest.fixture(scope="module")
def registered(reference_data, tmp_path_factory):
    """Deaths of 2016 to 2020, from editions that the build has not seen."""
    folder = tmp_path_factory.mktemp("later_deaths")
    editions = [path for path in (reference_data / "register_flows").iterdir() if 17 <= int(path.name[:2]) <= 21]
    load_inputs(sorted(editions), folder)
    deaths = pd.read_parquet(folder / "deaths.parquet").groupby("area_code")["deaths"]
    return deaths.sum()[deaths.count() == 5]


def median_miss(warehouse, registered):
    projected = warehouse.sql("""
        select area_code, sum(deaths) as deaths from marts.fct_projected_deaths
        where series = 'ipss2018' and method = 'split_100' and level = 'municipality' and year(period_start) = 2015
        group by area_code
    """).df()
    misses = (projected.set_index("area_code")["deaths"] / registered - 1).dropna().abs()
    assert len(misses) > 1650
    return misses.median()


def test_projected_deaths_miss_the_registered_by_at_most_3_percent(official, registered):
    assert median_miss(official, registered) <= 0.03


def test_the_tsunami_of_2011_is_not_carried_forward(official):
    # Rikuzentakata, Otsuchi and Onagawa each lost about a twelfth of their people, several years' worth of deaths.
    levels = official.sql("""
        select mortality_level, disaster_periods from marts.fct_mortality_levels
        where series = 'ipss2018' and area_code in ('03210', '03461', '04581')
    """).fetchall()
    assert [level < 1.15 and left_out > 0 for level, left_out in levels] == [True] * 3
