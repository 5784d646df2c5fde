"""Long-run survival ratios, in several simulated countries that share one build."""

import pandas as pd
import pytest

from support import build_warehouse, write_tables
from survival_toys import (
    SELECT,
    SEXES,
    Ratios,
    along_cohort,
    areas,
    end_tables,
    findings,
    gompertz_tables,
    population,
    schedule,
)

NATION = {year: 0.99 ** (year - 2010) for year in range(2010, 2061)}
NORTH = {year: 1.2 + 0.02 * (year % 3) for year in range(2010, 2021)}
SOUTH = {2015: 0.9, 2020: 0.8}
COAST = {year: 2.0 if year == 2018 else 1.0 for year in range(2010, 2021)}
HILL = {2010: 1.5, 2015: 1.3, 2020: 1.4}

# Towns under a flat death rate of 0.02: people in each of the 38 groups, and deaths over expected in 2016 to 2019.
TOWNS = {
    "high": (10_000, [1.2] * 4),
    "low": (10_000, [0.8] * 4),
    "tiny": (5, [1.2] * 4),
    "flooded": (1000, [1, 1, 3, 1]),
}


def _supplied(series, code, year, ratios):
    rows = [(series, code, f"{year}-10-01", sex, age, ratio) for sex in SEXES for age, ratio in ratios.items()]
    return pd.DataFrame(rows, columns=["series", "area_code", "period_start", "sex", "age_at_end", "survival_ratio"])


def _deaths(code, per_group, levels):
    rows = [(code, f"{y}-01-01", f"{y + 1}-01-01", 38 * per_group * 0.02 * k) for y, k in enumerate(levels, 2016)]
    return pd.DataFrame(rows, columns=["area_code", "period_start", "period_end", "deaths"])


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    folder = tmp_path_factory.mktemp("survival")
    northern = ["hill", "twin", "plain", "told", "spa"]
    hierarchy = areas(
        *((code, "nation", None) for code in ("land", "flatland")),
        *((code, "prefecture", "land") for code in ("north", "south", "coast", "blank")),
        *((code, "municipality", "north") for code in northern),
        ("hamlet", "district", "hill"),
        *((code, "prefecture", "flatland") for code in ("flat", "other")),
        *((code, "municipality", "flat") for code in TOWNS),
        *((code, "municipality", "other") for code in ("grim", "evacuated", "silent")),
        ("quarter", "district", "high"),
        *((code, "municipality", None) for code in ("long", "short")),
    )
    people = [
        *(population("run", code, [2010, 2015, 2020]) for code in (*northern, "hamlet", "south", "coast", "blank")),
        *(population("levels", code, [2015, 2020], size) for code, (size, _) in TOWNS.items()),
        *(population("levels", code, [2015, 2020]) for code in ("quarter", "grim", "silent")),
        population("levels", "evacuated", [2015]),
        population("levels", "evacuated", [2020], 10),
        *(population("given", code, [2020]) for code in ("long", "short")),
        population("lone", "20203", [2015, 2020]),
    ]
    mortality = [
        gompertz_tables("land", {year: level for year, level in NATION.items() if year <= 2020}),
        gompertz_tables("land", {year: level for year, level in NATION.items() if year > 2020}, "projected"),
        *(gompertz_tables(*pair) for pair in {"north": NORTH, "south": SOUTH, "coast": COAST, "hill": HILL}.items()),
        gompertz_tables("twin", {year: NORTH[year] for year in HILL}),
        gompertz_tables("spa", dict.fromkeys(HILL, 0.01)),
        *(schedule(code, 2018, range(99), death_rate=0.02) for code in ("flat", "other")),
        schedule("20203", 2020, [0, 1, *range(5, 90, 5)], death_probability=[0.002, 0.001] + [0.1] * 17),
    ]
    supplied = [
        _supplied("run", "told", 2020, dict.fromkeys(range(5, 95, 5), 0.7)),
        _supplied("run", "told", 2025, dict.fromkeys(range(5, 95, 5), 0.8)),
        _supplied("given", "long", 2020, dict.fromkeys(range(5, 90, 5), 0.9) | {90: 0.6, 95: 0.25}),
        _supplied("given", "short", 2020, dict.fromkeys(range(5, 85, 5), 0.9) | {85: 0.5}),
        _supplied("misnamed", "long", 2020, dict.fromkeys(range(5, 95, 5), 0.9)),
    ]
    deaths = [
        *(_deaths(code, *town) for code, town in TOWNS.items()),
        _deaths("grim", 1000, [2.5] * 4),
        _deaths("evacuated", 1000, [1] * 4),
    ]
    inputs = write_tables(
        folder / "in",
        areas=hierarchy,
        population=pd.concat(people),
        mortality=pd.concat(mortality),
        survival_ratios=pd.concat(supplied),
        deaths=pd.concat(deaths),
    )
    with build_warehouse(folder, [inputs], select=f"{SELECT} +int_step_survival", steps=13, level_spread=0.1) as built:
        yield built


@pytest.fixture(scope="module")
def ratio(warehouse):
    return Ratios(warehouse)


@pytest.fixture(scope="module")
def levels(warehouse):
    return warehouse.sql("select * from marts.fct_mortality_levels").df().set_index("area_code")


def _gap(ratio, code, year):
    return ratio(code, year, 80).survival_ratio / ratio("land", year, 80).survival_ratio - 1


def test_every_area_has_every_period_and_age(warehouse):
    query = "select count(*) from marts.fct_survival_ratios where series = 'run' group by area_code"
    assert warehouse.sql(query).fetchall() == [((2 + 13) * 2 * 19,)] * 11


@pytest.mark.parametrize("age", [10, 65, 85, 90])
def test_yearly_tables_are_followed_along_the_cohort(ratio, age):
    row = ratio("north", 2015, age)
    assert row.survival_ratio == pytest.approx(along_cohort(NORTH, 2015, age, is_open=age == 90), rel=1e-5)
    assert (row.origin, row.is_open) == ("yearly_tables", age == 90)


def test_tables_five_years_apart_are_averaged(ratio):
    assert ratio("south", 2015, 80).origin == "end_tables"
    assert ratio("south", 2015, 80).survival_ratio == pytest.approx(end_tables(SOUTH, 2015, 80), rel=1e-12)
    assert ratio("north", 2015, 80).end_tables_ratio == pytest.approx(end_tables(NORTH, 2015, 80), rel=1e-12)


def test_the_nation_follows_its_projected_tables_and_then_holds_the_last(warehouse, ratio):
    assert ratio("land", 2040, 80).survival_ratio == pytest.approx(along_cohort(NATION, 2040, 80), rel=1e-12)
    assert ratio("land", 2070, 80).survival_ratio == ratio("land", 2080, 80).survival_ratio
    assert "land" in findings(warehouse, "life_table_held")


@pytest.mark.parametrize(("year", "share"), [(2020, 11 / 12), (2045, 1 / 2), (2075, 0), (2080, 0)])
def test_a_prefectures_gap_halves_in_30_years_and_is_gone_after_60(ratio, year, share):
    delta = along_cohort(NORTH, 2015, 80) / along_cohort(NATION, 2015, 80) - 1
    assert _gap(ratio, "north", year) == pytest.approx(share * delta, abs=1e-12)


def test_a_disaster_stays_in_its_period_and_out_of_the_gap(warehouse, ratio):
    assert ratio("coast", 2015, 80).survival_ratio == pytest.approx(along_cohort(COAST, 2015, 80))
    delta = along_cohort(dict.fromkeys(COAST, 1.0), 2015, 80) / along_cohort(NATION, 2015, 80) - 1
    assert _gap(ratio, "coast", 2045) == pytest.approx(delta / 2)
    assert findings(warehouse, "disaster_in_gap") == {"coast"}


def test_theta_applies_from_60_to_64_up(ratio):
    theta = sum(end_tables(HILL, year, 65) / end_tables(NORTH, year, 65) for year in (2010, 2015)) / 2
    assert ratio("hill", 2040, 65).survival_ratio == pytest.approx(theta * ratio("north", 2040, 65).survival_ratio)
    assert ratio("hill", 2040, 60).survival_ratio == ratio("north", 2040, 60).survival_ratio
    assert [ratio("hill", 2040, age).origin for age in (60, 65)] == ["inherited", "constant_gap"]


@pytest.mark.parametrize(
    ("code", "parent"), [("twin", "north"), ("plain", "north"), ("hamlet", "hill"), ("blank", "land")]
)
def test_an_area_with_nothing_different_has_its_parents_ratios(ratio, code, parent):
    own, parents = (ratio.frame.loc[area].loc[2020:, "survival_ratio"] for area in (code, parent))
    assert list(own) == pytest.approx(list(parents), rel=1e-14)


def test_a_ratio_above_one_is_capped_and_reported(warehouse, ratio):
    assert (ratio("spa", 2050, 80).survival_ratio, ratio("spa", 2050, 80).is_capped) == (1, True)
    assert findings(warehouse, "survival_ratio_capped") == {"spa"}
    assert findings(warehouse, "life_expectancy_implausible") == {"spa"}


def test_supplied_ratios_win_and_are_held(warehouse, ratio):
    rows = [ratio("told", year, 70) for year in (2020, 2025, 2060)]
    assert [row.survival_ratio for row in rows] == [0.7, 0.8, 0.8]
    assert [row.origin for row in rows] == ["supplied", "supplied", "supplied_held"]
    assert ratio("told", 2020, 0).survival_ratio == ratio("north", 2020, 0).survival_ratio
    assert "told" in findings(warehouse, "supplied_survival_held")
    assert findings(warehouse, "supplied_survival_unused") == {"long"}


def test_supplied_ratios_are_fitted_to_the_open_group(warehouse, ratio):
    # With L(85) = 1, L(90) = 0.6 and L(95+) = 0.6 * 0.25 / 0.75 = 0.2.
    assert ratio("long", 2020, 90).survival_ratio == pytest.approx(0.8 / 1.8)
    assert [ratio("short", 2020, age).survival_ratio for age in (80, 85, 90)] == [0.9, 0.5, 0.5]
    assert findings(warehouse, "supplied_survival_spread") == {"short"}


def test_one_abridged_table_serves_a_lone_town_throughout(ratio):
    rows = ratio.frame.loc["20203"]
    assert len(rows) == (1 + 13) * 19
    assert rows.xs(50, level="age_at_end")["survival_ratio"].to_numpy() == pytest.approx(0.9)
    # (L(0) + L(1-4)) / 5, where those who die live 0.145 and 1.645 years.
    births = (1 - 0.002 * 0.855 + 0.998 * (4 - 0.001 * 2.355)) / 5
    assert ratio("20203", 2020, 0).survival_ratio == pytest.approx(births, abs=1e-6)


def _steps(warehouse, code, base_year):
    """Men's survival by step and age group."""
    query = """
        select male_survival from work.intermediate.int_step_survival
        where area_code = ? and year(base_date) = ? order by step
    """
    return [ratios for (ratios,) in warehouse.execute(query, [code, base_year]).fetchall()]


@pytest.mark.parametrize("code", ["hamlet", "told", "blank", "quarter"])
def test_the_projection_takes_the_survival_that_the_mart_shows(warehouse, ratio, code):
    shown = ratio.frame.loc[code].loc[2020:, "survival_ratio"].unstack()
    assert _steps(warehouse, code, 2020) == shown.to_numpy().tolist()


@pytest.mark.parametrize(("code", "tables"), [("plain", NORTH), ("coast", COAST), ("south", NATION)])
def test_a_backtest_sees_no_later_mortality(warehouse, code, tables):
    # The coast's disaster comes in 2018, and the south has no table before 2015.
    (ratios,) = _steps(warehouse, code, 2015)
    assert ratios[80 // 5] == pytest.approx(along_cohort(tables, 2010, 80), rel=1e-12)


def test_levels_are_shrunk_by_size(levels):
    # (O + 100) / (E + 100), with E = 38 * 0.02 * 4 years * the size of a group.
    expected = [(1.2 * 30_400 + 100) / 30_500, (0.8 * 30_400 + 100) / 30_500, (1.2 * 15.2 + 100) / 115.2]
    assert list(levels.loc[["high", "low", "tiny"], "mortality_level"]) == pytest.approx(expected, abs=1e-3)


def test_levels_keep_the_prefectures(levels):
    towns = levels.loc[list(TOWNS)]
    assert towns["mortality_level"] @ towns["expected_deaths"] == pytest.approx(towns["expected_deaths"].sum())


def test_a_level_raises_the_older_ratios_to_its_power(ratio, levels):
    power = levels.loc["high", "survival_exponent"]
    assert power >= levels.loc["high", "mortality_level"]
    assert ratio("high", 2030, 75).survival_ratio == pytest.approx((0.99 / 1.01) ** (5 * power))
    assert ratio("high", 2030, 40).survival_ratio == pytest.approx((0.99 / 1.01) ** 5)
    assert ratio("high", 2030, 75).origin == "total_deaths"
    assert ratio("quarter", 2030, 75).survival_ratio == ratio("high", 2030, 75).survival_ratio


def test_disasters_and_evacuations_are_left_out_of_levels(warehouse, ratio, levels):
    assert levels.loc["flooded", "mortality_level"] == pytest.approx(1, abs=1e-3)
    assert ratio("evacuated", 2030, 75).origin == "inherited"
    assert findings(warehouse, "disaster_deaths_left_out") == {"flooded", "evacuated"}


def test_lasting_high_mortality_is_no_disaster(warehouse, levels):
    assert levels.loc["grim", "mortality_level"] == pytest.approx((2.5 * 3040 + 100) / 3140, abs=2e-3)
    assert findings(warehouse, "mortality_level_extreme") == {"grim"}
