"""The simulated country as input tables: censuses, deaths, life tables and an official projection."""

import numpy as np
import pandas as pd

from suikei.demo import geography
from suikei.demo.cohort_deaths import simulate_cohort_deaths
from suikei.demo.hazard import cumulative_hazard
from suikei.demo.people import AGES, draw_places, first_people, five_years_on
from suikei.stats.arrays import Floats

_CENSUS_YEARS = range(1995, 2025, 5)
_OFFICIAL_YEARS = range(2020, 2055, 5)
_LAST_LIFE_TABLE = 2070
_OFFICIAL_OPEN_AGE = 90
_RELATIVE_MORTALITY = {"00": 1.0, "91": 0.97, "92": 0.99, "93": 1.08}
_CELL = ["area_code", "reference_date", "sex", "age_from"]


def simulate_country(seed: int) -> dict[str, pd.DataFrame]:
    """The input tables by name."""
    rng = np.random.default_rng(seed)
    areas = geography.simulate_areas(rng)
    undivided = areas.dropna(subset="size")
    codes, sizes = undivided["area_code"], undivided["size"].to_numpy(np.float64)
    places = draw_places(sizes, np.array([_RELATIVE_MORTALITY[code[:2]] for code in codes]), rng)

    people = first_people(sizes, places, rng)
    counted, deaths = [_cells(codes, _CENSUS_YEARS[0], people)], []
    for year in _CENSUS_YEARS[:-1]:
        people, died = five_years_on(people, places, year, rng)
        counted.append(_cells(codes, year + 5, people))
        deaths.append(_yearly_deaths(codes, year, died, rng))
    expected = [counted[-1]]
    for year in _OFFICIAL_YEARS[:-1]:
        people, _ = five_years_on(people, places, year, None)
        expected.append(_cells(codes, year + 5, people))

    census = _with_ancestors(pd.concat(counted), areas, _CELL)
    is_former = areas["area_code"].isin(list(geography.FORMER_TOWNS))
    current = areas[~is_former].drop(columns="size")
    municipalities = current.loc[current["level"] == "municipality", "area_code"]
    registered = _with_ancestors(pd.concat(deaths), areas, ["area_code", "period_start", "period_end"])
    return {
        "areas": current,
        "area_changes": pd.DataFrame(
            {"old_code": list(geography.FORMER_TOWNS), "new_code": geography.MERGED_CITY}
        ).assign(effective_date=geography.MERGER_DATE),
        "census": _as_published(census),
        "official_projection": _official(_with_ancestors(pd.concat(expected), areas, _CELL), current),
        "mortality": _mortality(),
        "deaths": registered[registered["area_code"].isin(municipalities)],
        "cohort_deaths": simulate_cohort_deaths(
            _with_age_to(census), current, seed=seed, circles=2, radius_km=20
        ).cohort_deaths,
        "scenarios": pd.DataFrame(
            [("new_housing", geography.CITY_WITH_DISTRICTS, "households", 100)],
            columns=["scenario", "area_code", "lever", "value"],
        ),
    }


def _cells(codes: "pd.Series[str]", year: int, people: Floats) -> pd.DataFrame:
    cells = pd.MultiIndex.from_product([list(codes), [f"{year}-10-01"], ["male", "female"], list(AGES)], names=_CELL)
    return pd.DataFrame({"population": people.ravel()}, index=cells).reset_index()


def _yearly_deaths(codes: "pd.Series[str]", year: int, died: Floats, rng: np.random.Generator) -> pd.DataFrame:
    by_year = rng.multinomial(died.astype(int), [0.19, 0.195, 0.2, 0.205, 0.21])
    return pd.concat(
        pd.DataFrame({"area_code": codes, "deaths": by_year[:, offset]}).assign(
            period_start=f"{year + offset}-10-01", period_end=f"{year + offset + 1}-10-01"
        )
        for offset in range(5)
    )


def _with_ancestors(rows: pd.DataFrame, areas: pd.DataFrame, key: list[str]) -> pd.DataFrame:
    parents = areas.set_index("area_code")["parent_code"]
    tiers = [rows]
    while len(tiers[-1]):
        tiers.append(tiers[-1].assign(area_code=tiers[-1]["area_code"].map(parents)).dropna(subset="area_code"))
    return pd.concat(tiers[:-1]).groupby(key, as_index=False).sum()


def _with_age_to(rows: pd.DataFrame) -> pd.DataFrame:
    is_open = rows["age_from"] == rows.groupby("area_code")["age_from"].transform("max")
    return rows.assign(age_to=(rows["age_from"] + 4).astype("Int32").mask(is_open))


def _as_published(census: pd.DataFrame) -> pd.DataFrame:
    """Former towns until their merger, and no rows for prefectures or the nation, which the warehouse adds up."""
    codes, merged = census["area_code"], census["reference_date"] >= geography.MERGER_DATE
    absent = np.where(merged, codes.isin(list(geography.FORMER_TOWNS)), codes == geography.MERGED_CITY)
    return _with_age_to(census[~absent & ~codes.str.endswith("000")]).assign(series="simulated_census")


def _official(expected: pd.DataFrame, areas: pd.DataFrame) -> pd.DataFrame:
    """As in Japan, it has no districts, and only the nation is given beyond 90+."""
    rows = expected[expected["area_code"].isin(areas.loc[areas["level"] != "district", "area_code"])]
    ages = rows["age_from"].where(rows["area_code"] == geography.NATION, rows["age_from"].clip(0, _OFFICIAL_OPEN_AGE))
    rows = _with_age_to(rows.assign(age_from=ages).groupby(_CELL, as_index=False).sum().round(3))
    basis = np.where(rows["reference_date"] == rows["reference_date"].min(), "observed", "projected")
    return rows.assign(series="simulated_official", basis=basis)


def _mortality() -> pd.DataFrame:
    """Yearly death rates of the prefectures and the nation, and the nation's future ones."""
    rows = pd.MultiIndex.from_product(
        [list(_RELATIVE_MORTALITY), range(_CENSUS_YEARS[0], _LAST_LIFE_TABLE + 1), ["male", "female"], range(105)],
        names=["prefix", "year", "sex", "age"],
    ).to_frame(index=False)
    rows = rows[(rows["year"] <= _CENSUS_YEARS[-1]) | (rows["prefix"] == geography.NATION[:2])]
    hazard = cumulative_hazard(rows["sex"] == "female", rows["age"], rows["year"], 1)
    return rows.assign(
        basis=np.where(rows["year"] > _CENSUS_YEARS[-1], "projected", "observed"),
        area_code=rows["prefix"] + "000",
        death_rate=(rows["prefix"].map(_RELATIVE_MORTALITY) * hazard).round(7),
    ).drop(columns="prefix")
