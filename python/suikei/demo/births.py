"""The simulated country's registered births."""

from collections.abc import Mapping

import pandas as pd

from suikei.demo import geography


def more_tables(country: Mapping[str, pd.DataFrame]) -> dict[str, pd.DataFrame]:
    """No simulated infant dies or moves, so the children under five at a census are the births since the last."""
    census, areas = country["census"], country["areas"]
    towns = [*areas.loc[areas["level"] == "municipality", "area_code"], *geography.FORMER_TOWNS]
    is_later = census["reference_date"] > census["reference_date"].min()
    children = census[(census["age_from"] == 0) & census["area_code"].isin(towns) & is_later]
    births = children.groupby(["area_code", "reference_date"], as_index=False).agg(births=("population", "sum"))
    ends = pd.to_datetime(births.pop("reference_date"))
    return {"births": births.assign(period_start=ends - pd.DateOffset(years=5), period_end=ends)}
