"""The partly observed first period, against the B, Mb, Ma and A of Suga (2024) written out for its own dates."""

import pandas as pd
import pytest

from support import build_warehouse, write_tables
from survival_toys import (
    GAMMA,
    SELECT,
    SEXES,
    Ratios,
    along_cohort,
    areas,
    end_tables,
    gompertz_tables,
    october_year,
    population,
    survival,
)

PAST = range(2015, 2021)
LEVELS = {
    "east": dict.fromkeys(PAST, 1.1) | {2021: 1.2, 2022: 1.5},
    "west": dict.fromkeys(PAST, 0.7) | {2021: 0.8, 2022: 0.7},
}
SIZES = {"east": 30_000, "west": 10_000}
OBSERVED = {year: 0.75 * LEVELS["east"][year] + 0.25 * LEVELS["west"][year] for year in LEVELS["east"]}
PROJECTED = {year: 0.98 ** max(year - 2020, 0) for year in range(2015, 2031)}
HOT_TABLES = {2015: 1.3, 2020: 1.2}
# Each town's prefecture, and the share of each cohort that dies in the span.
TOWNS = {"hot": ("east", 0.12), "cold": ("east", 0.08), "even": ("east", 0.1), "only": ("west", 0.07)}
# The prefectures of a second nation, which have cohort deaths but no life tables.
ISLANDS = {"sick": ("isles", 0.15), "well": ("isles", 0.05)}


@pytest.fixture(scope="module")
def inputs(tmp_path_factory):
    cohorts = [
        (code, "2020-10-01", "2023-01-01", sex, age, age + 4 if age < 90 else None, 10_000, round(10_000 * dying))
        for code, (_, dying) in (TOWNS | ISLANDS).items()
        for sex in SEXES
        for age in range(60, 95, 5)
    ]
    columns = ["area_code", "period_start", "period_end", "sex", "age_from", "age_to", "population", "deaths"]
    mortality = [
        *(gompertz_tables(code, levels) for code, levels in LEVELS.items()),
        gompertz_tables("land", {year: PROJECTED[year] for year in PAST}),
        gompertz_tables("land", {year: level for year, level in PROJECTED.items() if year > 2020}, "projected"),
        gompertz_tables("hot", HOT_TABLES),
        gompertz_tables("isles", {2020: 1}),
    ]
    return write_tables(
        tmp_path_factory.mktemp("shock_inputs"),
        areas=areas(
            ("land", "nation", None),
            ("isles", "nation", None),
            *((code, "prefecture", "isles") for code in ISLANDS),
            *((code, "prefecture", "land") for code in LEVELS),
            *((code, "municipality", prefecture) for code, (prefecture, _) in TOWNS.items()),
        ),
        population=pd.concat(population("toy", code, [2015, 2020], 10_000) for code in TOWNS | ISLANDS),
        mortality=pd.concat(mortality),
        cohort_deaths=pd.DataFrame(cohorts, columns=columns).astype({"age_to": "Int64"}),
    )


@pytest.fixture(scope="module")
def ratio(inputs, tmp_path_factory):
    with build_warehouse(tmp_path_factory.mktemp("shock"), [inputs], select=SELECT, steps=2) as warehouse:
        return Ratios(warehouse)


def _rt(code, age_at_end, **options):
    return 1 + 55 / 60 * (
        along_cohort(LEVELS[code], 2015, age_at_end, **options) / along_cohort(PROJECTED, 2015, age_at_end, **options)
        - 1
    )


def _parts(code, age_at_end):
    """B, Mb, Ma and A of a prefecture before the adjustment."""
    own, age, rt = LEVELS[code], age_at_end - 5, _rt(code, age_at_end)

    def two_years(levels, first):
        return october_year(levels, 2020 + first, age + first) * october_year(levels, 2021 + first, age + first + 1)

    def third_year(levels, year):
        return survival(levels[year], age + 2, 1)

    return (
        two_years(PROJECTED, 0) * two_years(own, 0) / two_years(OBSERVED, 0),
        (1 - GAMMA) * third_year(PROJECTED, 2022) * third_year(own, 2022) / third_year(OBSERVED, 2022),
        GAMMA * third_year(PROJECTED, 2023) * rt ** (1 / 5),
        two_years(PROJECTED, 3) * rt ** (2 / 5),
    )


def _combined(b, mb, ma, a):
    return b * (mb + ma) * a


def _adjustment(age_at_end):
    closed = sum(size * _combined(*_parts(code, age_at_end)) for code, size in SIZES.items())
    return sum(SIZES.values()) * along_cohort(PROJECTED, 2020, age_at_end) / closed


@pytest.mark.parametrize("age", [30, 65, 85])
@pytest.mark.parametrize("code", LEVELS)
def test_a_prefecture_follows_the_paper(ratio, code, age):
    row = ratio(code, 2020, age)
    assert row.survival_ratio == pytest.approx(_adjustment(age) * _combined(*_parts(code, age)), rel=1e-10)
    assert (row.origin, ratio(code, 2025, age).origin) == ("partly_observed", "converging_gap")


def test_cohort_deaths_stand_in_for_the_prefectures_tables(ratio):
    def relative(dying):
        yearly = ((1 - dying) / (1 - 0.1)) ** (1 / (3 - GAMMA))
        return yearly**2 * ((1 - GAMMA) * yearly + GAMMA)

    found = ratio("sick", 2020, 80).survival_ratio / ratio("well", 2020, 80).survival_ratio
    assert found == pytest.approx(relative(0.15) / relative(0.05), rel=1e-10)


@pytest.mark.parametrize("age", range(0, 95, 5))
def test_the_closed_populations_add_up_to_the_nations(ratio, age):
    closed = sum(size * ratio(code, 2020, age).survival_ratio for code, size in SIZES.items())
    assert closed == pytest.approx(sum(SIZES.values()) * ratio("land", 2020, age).survival_ratio, rel=1e-12)


@pytest.mark.parametrize(("code", "age"), [("hot", 65), ("hot", 85), ("cold", 85)])
def test_a_municipality_follows_the_paper(ratio, code, age):
    b, mb, ma, a = _parts("east", age)
    r = (1 - TOWNS[code][1]) / (1 - 0.1)
    theta = end_tables(HOT_TABLES, 2015, age) / end_tables(LEVELS["east"], 2015, age) if code == "hot" else 1
    expected = _adjustment(age) * _combined(
        b * r ** (2 / (3 - GAMMA)), mb * r ** (1 / (3 - GAMMA)), ma * theta ** (1 / 5), a * theta ** (2 / 5)
    )
    assert ratio(code, 2020, age).survival_ratio == pytest.approx(expected, rel=1e-10)
    assert ratio(code, 2020, age).origin == "partly_observed"


@pytest.mark.parametrize("code", ["even", "only"])
def test_a_municipality_with_its_prefectures_mortality_gets_exactly_its_ratios(ratio, code):
    own, prefecture = (ratio.frame.loc[area, "survival_ratio"] for area in (code, TOWNS[code][0]))
    assert list(own) == list(prefecture)


def test_the_young_keep_their_prefectures_ratio(ratio):
    assert ratio("hot", 2020, 60).survival_ratio == ratio("east", 2020, 60).survival_ratio


def test_base_date_hides_the_shock_and_the_printed_weights_can_be_chosen(inputs, tmp_path):
    settings = {"steps": 1, "base_date": "2020-10-01", "printed_year_weights": True}
    with build_warehouse(tmp_path, [inputs], select=SELECT, **settings) as warehouse:
        ratio = Ratios(warehouse)
    expected = _rt("east", 80, earlier_weight=GAMMA) * along_cohort(PROJECTED, 2020, 80, earlier_weight=GAMMA)
    assert ratio("cold", 2020, 80).survival_ratio == pytest.approx(expected, rel=1e-12)
    assert "partly_observed" not in set(ratio.frame["origin"])
