"""Cohort deaths as arrays by area, period and cell. A cell is a sex and an age group."""

from dataclasses import dataclass, replace
from typing import Self

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from suikei.stats.arrays import Floats, Indices, Mask

OPEN_GROUP = -1


@dataclass(frozen=True)
class Panel:
    """The last period is the span to estimate. A cell that an area or period lacks holds no one.

    85–89 and 85+ are different cells, so periods and areas need not share an open group.
    """

    places: pd.DataFrame
    periods: pd.DataFrame
    cells: pd.DataFrame
    population: Floats
    deaths: Floats
    is_given: Mask
    """By area and cell: whether the span has a row."""

    @classmethod
    def from_frames(cls, cohorts: pd.DataFrame, places: pd.DataFrame) -> Self:
        """`cohorts` has the columns of the table `cohort_deaths`. Rows of areas outside `places` are left out."""
        places = places.sort_values("area_code").reset_index(drop=True)
        rows = cohorts[cohorts["area_code"].isin(places["area_code"])]
        rows = rows.assign(
            period_start=pd.to_datetime(rows["period_start"]),
            period_end=pd.to_datetime(rows["period_end"]),
            age_to=rows["age_to"].astype(float).fillna(OPEN_GROUP).astype(int),
        )
        periods, period = _categories(rows, ["period_end", "period_start"])
        cells, cell = _categories(rows, ["sex", "age_from", "age_to"])
        area = pd.Index(places["area_code"]).get_indexer(pd.Index(rows["area_code"]))

        population, deaths, given = np.zeros((3, len(places), len(periods), len(cells)))
        population[area, period, cell] = rows["population"]
        deaths[area, period, cell] = rows["deaths"]
        given[area, period, cell] = 1
        return cls(places, periods, cells, population, deaths, given[:, -1] > 0)

    @property
    def codes(self) -> NDArray[np.object_]:
        return self.places["area_code"].to_numpy(dtype=object)

    @property
    def exposure(self) -> Floats:
        """Population at the start times the period's length in years."""
        years = (self.periods["period_end"] - self.periods["period_start"]).dt.days.to_numpy(dtype=float) / 365.25
        return self.population * years[:, None]

    def take(self, areas: Indices) -> Self:
        return replace(
            self,
            places=self.places.iloc[areas].reset_index(drop=True),
            population=self.population[areas],
            deaths=self.deaths[areas],
            is_given=self.is_given[areas],
        )

    def tiers(self) -> dict[str, Indices]:
        """Sets of areas that do not overlap, so that their members can be pooled and compared.

        `local` is the municipalities, with a designated city's wards in its place where they have data. Districts
        follow, one tier per depth of nesting. `regional` is whatever lies above and has no children with data.
        """
        level, parent = self.places["level"], self.places["parent_code"]
        is_district = (level == "district").to_numpy()
        is_leaf = ~self.places["area_code"].isin(parent[~is_district]).to_numpy() & ~is_district
        is_local = level.isin(["municipality", "ward"]).to_numpy()
        tiers = {"regional": is_leaf & ~is_local, "local": is_leaf & is_local}
        remaining = is_district
        while remaining.any():
            is_nested = remaining & parent.isin(self.codes[remaining]).to_numpy()
            tiers[f"districts {len(tiers) - 1}"] = remaining & ~is_nested
            remaining = is_nested
        return {name: np.flatnonzero(members) for name, members in tiers.items() if members.any()}

    def regions(self) -> NDArray[np.object_]:
        """The area within which each is compared: a district's parent, else the prefecture. Empty text for none."""
        is_local = self.places["level"].isin(["municipality", "ward"])
        region = self.places["prefecture_code"].astype(object).where(is_local).fillna(self.places["parent_code"])
        return region.fillna("").to_numpy(dtype=object)

    def span_frame(self, **columns: NDArray[np.generic]) -> pd.DataFrame:
        """Arrays by area and cell as a frame, with a row wherever the span has one."""
        area, cell = np.nonzero(self.is_given)
        keys = {name: self.cells[name].to_numpy()[cell] for name in ("sex", "age_from")}
        return pd.DataFrame(
            {"area_code": self.codes[area], **keys, **{name: values[area, cell] for name, values in columns.items()}}
        )


def _categories(rows: pd.DataFrame, columns: list[str]) -> tuple[pd.DataFrame, Indices]:
    grouped = rows.groupby(columns, sort=True)
    return grouped.size().index.to_frame(index=False), np.asarray(grouped.ngroup(), dtype=np.intp)
