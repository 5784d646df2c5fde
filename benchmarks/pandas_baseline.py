"""Method ccr for districts under towns, in plain long-format pandas. It is the yardstick for the SQL, and its check."""

import pandas as pd

CELL = ["area_code", "sex", "age_from"]
BORROW_AGE = 90
BIRTH_SHARES = {"male": 105 / 205, "female": 100 / 205}


def project(earlier: pd.DataFrame, base: pd.DataFrame, parents: pd.DataFrame, steps: int) -> pd.DataFrame:
    """Both populations have the columns of CELL and `population`. `parents` has area_code and parent_code."""
    ratios = _ratios(earlier, base, parents)
    ageing, births = ratios[ratios["age_from"] > 0], ratios[ratios["age_from"] == 0]
    dates = [base.assign(step=0)]
    for step in range(1, steps + 1):
        older = _five_years_older(dates[-1]).merge(ageing, on=CELL)
        older["population"] *= older["ratio"]
        children = births.merge(_mothers(older), on="area_code")
        children["population"] = children["mothers"] * children["ratio"]
        dates.append(pd.concat([children, older])[[*CELL, "population"]].assign(step=step))
    return pd.concat(dates, ignore_index=True)


def _five_years_older(people: pd.DataFrame) -> pd.DataFrame:
    older = people.assign(age_from=(people["age_from"] + 5).clip(upper=people["age_from"].max()))
    return older.groupby(CELL, as_index=False)[["population"]].sum()


def _mothers(people: pd.DataFrame) -> pd.DataFrame:
    women = people[(people["sex"] == "female") & people["age_from"].between(20, 39)]
    return women.groupby("area_code", as_index=False).agg(mothers=("population", "sum"))


def _ratios(earlier: pd.DataFrame, base: pd.DataFrame, parents: pd.DataFrame) -> pd.DataFrame:
    cohorts = base.merge(_five_years_older(earlier).rename(columns={"population": "before"}), on=CELL)
    children = base[base["age_from"] == 0].merge(_mothers(base).rename(columns={"mothers": "before"}), on="area_code")
    both_sexes = children.groupby("area_code")["population"].transform("sum")
    children["population"] = both_sexes * children["sex"].map(BIRTH_SHARES)

    own = pd.concat([children, cohorts])
    own = own[CELL].assign(ratio=own["population"] / own["before"].where(own["before"] > 0))
    lent = own.rename(columns={"area_code": "parent_code", "ratio": "parent_ratio"})
    ratios = own.merge(parents, on="area_code").merge(lent, on=["parent_code", "sex", "age_from"], how="left")
    borrows = ratios["parent_ratio"].notna() & (ratios["ratio"].isna() | (ratios["age_from"] >= BORROW_AGE))
    return ratios[CELL].assign(ratio=ratios["ratio"].mask(borrows, ratios["parent_ratio"]))
