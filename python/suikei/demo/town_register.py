"""The register of the simulated city with districts: single ages, every year. With invented zones."""

import numpy as np
import pandas as pd

from suikei.demo import geography
from suikei.demo.hazard import cumulative_hazard
from suikei.stats.arrays import Floats

SERIES = "simulated_register"
_YEARS = range(2005, 2021)
_AGES = np.arange(101)
_MOBILITY = np.interp(_AGES, [0, 6, 15, 22, 30, 45, 65], [0.6, 0.25, 0.1, 1, 0.8, 0.2, 0.08])
_BIRTHS_PER_WOMAN = np.interp(_AGES, [17, 30, 43], [0, 0.11, 0])
# Each zone's districts, by number. District 3 is split between two schools.
_ZONES: dict[tuple[str, str, str], dict[int, float]] = {
    ("schools", "north", "北小学校区"): {1: 1, 3: 0.6, 7: 1, 12: 1},
    ("schools", "middle", "中央小学校区"): {2: 1, 3: 0.4, 8: 1, 11: 1},
    ("schools", "south", "南小学校区"): dict.fromkeys((4, 5, 6, 9, 10), 1),
    ("care", "east", "東圏域"): dict.fromkeys(range(1, 13, 2), 1),
    ("care", "west", "西圏域"): dict.fromkeys(range(2, 13, 2), 1),
}


def more_tables(country: dict[str, pd.DataFrame]) -> dict[str, pd.DataFrame]:
    rng = np.random.default_rng(1)
    census = country["census"]
    first = census[
        census["area_code"].str.startswith(f"{geography.CITY_WITH_DISTRICTS}-")
        & (census["reference_date"] == f"{_YEARS[0]}-10-01")
    ].pivot(index="area_code", columns=["sex", "age_from"], values="population")
    groups = np.stack([first["male"], first["female"]], axis=1).astype(int)
    people = np.concatenate(
        [rng.multinomial(groups[..., :-1], [0.2] * 5).reshape(len(groups), 2, -1), groups[..., -1:]], axis=2
    ).astype(float)
    pull = rng.normal(-0.004, 0.008, len(people))
    counted = [people]
    for year in _YEARS[:-1]:
        counted.append(_one_year_on(counted[-1], pull + rng.normal(0, 0.006, len(people)), year, rng))

    cells = pd.MultiIndex.from_product(
        [[f"{year}-10-01" for year in _YEARS], list(first.index), ["male", "female"], list(_AGES)],
        names=["reference_date", "area_code", "sex", "age_from"],
    )
    register = pd.DataFrame({"population": np.ravel(counted).astype(int)}, index=cells).reset_index()
    age_to = register["age_from"].astype("Int32").mask(register["age_from"] == _AGES[-1])
    zones = [
        (zoning, code, f"{name} (simulated)", _district(number), share)
        for (zoning, code, name), shares in _ZONES.items()
        for number, share in shares.items()
    ]
    return {
        "register": register.assign(age_to=age_to, series=SERIES),
        "zones": pd.DataFrame(zones, columns=["zoning", "zone_code", "zone_name", "area_code", "share"]),
        "age_bands": pd.DataFrame({"band": ["15-17"], "age_from": [15], "age_to": [17]}),
    }


def _district(number: int) -> str:
    return f"{geography.CITY_WITH_DISTRICTS}-{number:02}"


def _one_year_on(people: Floats, pull: Floats, year: int, rng: np.random.Generator) -> Floats:
    living = np.exp(-cumulative_hazard(np.array([[False], [True]]), _AGES + 0.5, year + 0.75, 1))
    leaving = 0.08 * _MOBILITY
    stayers = rng.binomial(people.astype(int), living * (1 - leaving))
    moved = stayers + rng.poisson(people * np.maximum(leaving + pull[:, None, None] * _MOBILITY, 0))
    newborn = rng.poisson((people[:, 1] @ _BIRTHS_PER_WOMAN)[:, None] * [0.512, 0.488])
    return (
        np.concatenate([newborn[..., None], moved[..., :-2], moved[..., -2:].sum(axis=2, keepdims=True)], axis=2) * 1.0
    )
