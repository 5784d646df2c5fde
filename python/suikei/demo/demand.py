"""Simulated households and people who need care. The care rates are invented."""

from collections.abc import Mapping

import numpy as np
import pandas as pd

_CARE = "simulated_care"
_CARE_RATES = {65: 0.03, 70: 0.06, 75: 0.12, 80: 0.26, 85: 0.55}


def more_tables(country: Mapping[str, pd.DataFrame]) -> dict[str, pd.DataFrame]:
    """Each area's households at every census, and the municipalities' people in care at the last two."""
    rng = np.random.default_rng(17)
    parents = country["areas"].set_index("area_code")["parent_code"]
    census = country["census"]
    people = census[~census["area_code"].isin(parents[parents.index.isin(census["area_code"])])]
    ages, years = people["age_from"], people["reference_date"].str[:4].astype(int) - 2020
    codes = people["area_code"].unique()
    habit = people["area_code"].map(dict(zip(codes, rng.lognormal(0, 0.06, len(codes)), strict=True)))
    heading = np.interp(ages, [15, 30, 50, 80], [0, 0.42, 0.53, 0.6]) * np.exp(0.004 * years)
    needing = ages.clip(upper=max(_CARE_RATES)).map(_CARE_RATES).fillna(0)
    key = ["series", "area_code", "reference_date"]
    counts = people[key].assign(households=heading, **{_CARE: needing})
    counts[["households", _CARE]] = counts[["households", _CARE]].mul(habit * people["population"], axis=0)
    counts = counts.groupby(key, as_index=False).sum().melt(key, var_name="measure", value_name="count")
    counts["count"] = (counts["count"] * rng.lognormal(0, 0.01, len(counts))).round()
    # An area that is divided counts what its parts do.
    tiers = [counts]
    while len(tiers[-1]):
        above = tiers[-1].assign(area_code=tiers[-1]["area_code"].map(parents))
        tiers.append(above[above["area_code"].isin(census["area_code"])])
    counts = pd.concat(tiers[:-1]).groupby([*key, "measure"], as_index=False).sum()
    rates = pd.DataFrame({"measure": _CARE, "age_from": list(_CARE_RATES), "rate": list(_CARE_RATES.values())})
    rates["age_to"] = (rates["age_from"].shift(-1) - 1).astype("Int32")
    is_kept = (counts["measure"] != _CARE) | (counts["reference_date"] >= "2015")
    return {"demand_rates": rates, "demand_counts": counts[is_kept]}
