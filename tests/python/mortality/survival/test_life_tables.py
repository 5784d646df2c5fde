"""fct_life_tables against hand calculations and published life expectancies."""

import numpy as np
import pandas as pd
import pytest
from scipy.special import expit

from support import build_warehouse, write_tables
from survival_toys import GOMPERTZ, areas, findings, gompertz_tables, population, schedule

ABRIDGED = [0, 1, *range(5, 90, 5)]
KANNISTO = expit(-11.5 + 0.11 * (np.arange(111) + 0.5))


# The age from which a table's last rates are wrong, and what it has there instead.
BAD_ENDS = {"zero": (90, 0), "zeros": (80, 0), "tiny": (90, 0.001), "halved": (90, 0.03)}


def _bad_end(code):
    ages = np.array([*ABRIDGED, 90])
    first_age, rate = BAD_ENDS[code]
    return schedule(code, 2020, ages, death_rate=np.where(ages < first_age, KANNISTO[ages + 2], rate))


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    folder = tmp_path_factory.mktemp("life_tables")
    dying = 1 - np.exp(-GOMPERTZ[:100])
    groups = np.split(1 - dying, [*ABRIDGED[1:], 90, 95])
    mortality = [
        schedule("hand", 2020, [0, 1, 5], death_rate=[0.01, 0.001, 0.02]),
        schedule("flat", 2020, range(99), death_rate=0.02),
        schedule("curve", 2020, range(99), death_rate=KANNISTO[:99]),
        schedule("single", 2020, range(100), death_probability=dying),
        schedule("abridged", 2020, [*ABRIDGED, 90, 95], death_probability=[1 - group.prod() for group in groups]),
        schedule("short", 2020, ABRIDGED[:12], death_rate=GOMPERTZ[np.add(ABRIDGED[:12], 2)]),
        schedule("deathless", 2020, range(99), death_rate=0.0),
        schedule("extinct", 2020, range(99), death_probability=np.where(np.arange(99) < 90, 0.01, 1)),
        schedule("old", 2015, range(99), death_rate=0.04),
        *map(_bad_end, BAD_ENDS),
        schedule("no_deaths", 2020, range(99), death_probability=np.where(np.arange(99) < 90, dying[:99], 0)),
        schedule("hole", 2020, range(99), death_rate=np.where(np.arange(99) == 85, 0, KANNISTO[:99])),
        gompertz_tables("01000", {2015: 1.2, 2020: 1.2}),
        gompertz_tables("02000", {2015: 0.8, 2020: 0.8}),
        gompertz_tables("00000", {2020: 0.5}),
    ]
    codes = ["hand", "flat", "curve", "single", "abridged", "short", "deathless", "extinct", "no_deaths", "hole"]
    codes += BAD_ENDS
    inputs = write_tables(
        folder / "in",
        areas=areas(*((code, "municipality", None) for code in codes)),
        area_changes=pd.DataFrame({"old_code": ["old"], "new_code": "flat", "effective_date": "2018-04-01"}),
        mortality=pd.concat(mortality),
        population=pd.concat([population("toy", "01000", [2015], 3000), population("toy", "02000", [2015], 1000)]),
    )
    with build_warehouse(folder, [inputs], select="+fct_life_tables +int_survival_findings") as built:
        yield built


@pytest.fixture(scope="module")
def tables(warehouse):
    frame = warehouse.sql("select * from marts.fct_life_tables where sex = 'male'").df()
    return frame.set_index(["area_code", "year", "age"]).sort_index()


def test_a_table_worked_by_hand(tables):
    # a(0) = 0.14929 - 1.99545 * 0.01 and a(1-4) = 1.651 - 2.816 * 0.01. The open group lives 1 / 0.02 years.
    table = tables.loc["hand", 2020]
    assert list(table["death_probability"]) == pytest.approx([0.00991368, 0.00399051, 1], abs=1e-8)
    assert list(table["survivors"]) == pytest.approx([100000, 99008.63, 98613.54], abs=0.01)
    assert list(table["life_expectancy"]) == pytest.approx([54.2491, 53.7910, 50], abs=1e-4)
    assert not table["is_extrapolated"].any()


def test_a_constant_rate_gives_its_reciprocal_at_every_age(tables):
    assert tables.loc["flat", 2020]["life_expectancy"].to_numpy() == pytest.approx(50)


def test_closing_recovers_a_kannisto_curve(tables):
    table = tables.loc["curve", 2020]
    assert list(table.index[table["is_extrapolated"]]) == list(range(99, 111))
    assert table["death_rate"].to_numpy() == pytest.approx(KANNISTO, rel=0.005)
    assert pd.isna(table.loc[110, "age_to"])


def test_an_abridged_table_agrees_with_its_single_years(tables):
    ages = [0, 65, 85]
    abridged, single = (tables.loc[code, 2020].loc[ages, "life_expectancy"] for code in ("abridged", "single"))
    assert list(abridged) == pytest.approx(list(single), abs=0.03)


def test_an_abridged_table_that_stops_early_is_not_taken_for_open(tables):
    assert tables.loc["short", 2020, 50]["age_to"] == 54
    assert 70 < tables.loc["short", 2020, 0]["life_expectancy"] < 100


def test_tables_without_deaths_or_without_survivors_end(tables):
    assert 99 < tables.loc["deathless", 2020, 0]["life_expectancy"] < 105
    assert tables.loc["extinct", 2020].index.max() == 90


@pytest.mark.parametrize("code", BAD_ENDS)
def test_last_rates_that_cannot_be_true_give_way_to_the_curve(tables, code):
    found, true = tables.loc[code, 2020, 90], tables.loc["curve", 2020, 90]
    assert found["life_expectancy"] == pytest.approx(true["life_expectancy"], abs=0.1)
    assert found["is_extrapolated"]


def test_so_do_last_probabilities_of_zero(tables):
    assert tables.loc["no_deaths", 2020, 90]["life_expectancy"] == pytest.approx(
        tables.loc["single", 2020, 90]["life_expectancy"], abs=0.5
    )


def test_rates_that_are_too_low_are_reported(warehouse, tables):
    assert findings(warehouse, "old_age_rates_replaced") == {*BAD_ENDS, "no_deaths"}
    assert findings(warehouse, "old_age_rates_low") == {"hole"}
    assert tables.loc["hole", 2020, 85]["death_rate"] == 0


def test_an_old_code_passes_its_table_on(tables):
    assert tables.loc["flat", 2015, 0]["life_expectancy"] == pytest.approx(25)


def test_the_nation_is_derived_only_in_years_when_it_has_no_table(tables):
    derived, given = tables.loc["00000", 2015, 70], tables.loc["00000", 2020, 70]
    assert (derived["origin"], given["origin"]) == ("prefectures", "given")
    assert derived["death_rate"] == pytest.approx(GOMPERTZ[70] * (3 * 1.2 + 0.8) / 4)
    assert given["death_rate"] == pytest.approx(GOMPERTZ[70] * 0.5)


def _life_expectancies(folder, paths):
    with build_warehouse(folder, paths, select="+fct_life_tables") as warehouse:
        rows = warehouse.sql("select year, sex, life_expectancy from marts.fct_life_tables where age = 0").fetchall()
    return {(year, sex): years for year, sex, years in rows}


def test_life_expectancy_matches_suga_2024_table_1(tmp_path, reference_data):
    found = _life_expectancies(tmp_path, [reference_data / "originals" / "mortality" / "Mx_1x1.txt"])
    assert [found[year, "male"] for year in range(2019, 2023)] == pytest.approx([81.37, 81.58, 81.48, 81.06], abs=0.05)
    assert [found[year, "female"] for year in range(2019, 2023)] == pytest.approx([87.43, 87.72, 87.59, 87.1], abs=0.05)


def test_life_expectancy_matches_the_ministrys_workbooks(tmp_path, reference_data):
    found = _life_expectancies(tmp_path, sorted((reference_data / "originals" / "mortality").glob("lifetable_*")))
    assert found == pytest.approx({(2020, "male"): 81.56, (2020, "female"): 87.71}, abs=0.05)
