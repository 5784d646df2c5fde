"""The simulated country's areas: three prefectures, a city with wards, towns, tiny villages, districts, a merger."""

import itertools

import numpy as np
import pandas as pd

NATION = "00000"
DESIGNATED_CITY = "91100"
CITY_WITH_DISTRICTS = "92201"
MERGED_CITY = "93202"
MERGER_DATE = "2006-03-06"
# The towns that formed the merged city, with their sizes.
FORMER_TOWNS = {"93381": 31_000, "93382": 14_000}

# Japan has 47 prefectures, so these codes name no real place. Each has its name and its centre.
_PREFECTURES = {"91": ("北浜県", 38.0, 140.0), "92": ("中嶺県", 37.4, 139.6), "93": ("南浦県", 36.8, 140.0)}
_TYPICAL_SIZES = [
    *(160_000, 62_000, 54_000, 41_000, 33_000, 27_000, 22_000, 18_000, 14_000),
    *(12_000, 9_500, 8_000, 6_000, 4_500, 3_200, 2_200, 1_400, 800, 350),
]
_WARD_SIZES = {"中央区": 210_000, "東区": 150_000, "西区": 120_000, "港区": 70_000}
_DISTRICT_SIZES = [38_000, 30_000, 24_000, 19_000, 15_000, 11_000, 7_000, 4_000, 2_000, 900, 300, 60]


def simulate_areas(rng: np.random.Generator) -> pd.DataFrame:
    """The input table `areas` with the former towns, and a column `size`: the first population of undivided areas."""
    stems = ["".join(pair) for pair in itertools.product("桐楓柊葵椿蓮萩橘菫", "沢瀬丘峰浦野里江")]
    names = iter(rng.permutation(stems))
    rows: list[tuple[str, str, str, str | None, float, float, float]] = []

    def add(code: str, name: str, level: str, parent: str | None, near: tuple[float, float], size: float) -> None:
        latitude, longitude = np.round(np.add(near, rng.uniform(-0.3, 0.3, 2) * (level == "municipality")), 4)
        rows.append((code, f"{name} (simulated)", level, parent, latitude, longitude, size))

    add(NATION, "模擬国", "nation", None, (np.nan, np.nan), np.nan)
    for prefix, (name, latitude, longitude) in _PREFECTURES.items():
        prefecture, centre = f"{prefix}000", (latitude, longitude)
        add(prefecture, name, "prefecture", NATION, centre, np.nan)
        for rank, typical in enumerate(_TYPICAL_SIZES):
            code = f"{prefix}{(201 if typical > 30_000 else 301) + rank}"
            kind = "市" if typical > 30_000 else "町" if typical > 3_000 else "村"
            size = np.nan if code in (CITY_WITH_DISTRICTS, MERGED_CITY) else typical * rng.uniform(0.85, 1.15)
            add(code, next(names) + kind, "municipality", prefecture, centre, size)

    centre = _PREFECTURES[DESIGNATED_CITY[:2]][1:]
    add(DESIGNATED_CITY, "北浜市", "municipality", "91000", centre, np.nan)
    for number, (name, size) in enumerate(_WARD_SIZES.items(), start=1):
        add(f"9110{number}", name, "ward", DESIGNATED_CITY, (rows[-1][4] + 0.02, rows[-1][5] - 0.01), size)
    for number, size in enumerate(_DISTRICT_SIZES, start=1):
        add(
            f"{CITY_WITH_DISTRICTS}-{number:02}",
            f"{next(names)}地区",
            "district",
            CITY_WITH_DISTRICTS,
            (np.nan,) * 2,
            size,
        )
    for code, size in FORMER_TOWNS.items():
        add(code, "former town", "municipality", MERGED_CITY, centre, size)
    return pd.DataFrame(
        rows, columns=["area_code", "area_name", "level", "parent_code", "latitude", "longitude", "size"]
    )
