"""Refits the default widths of the 80% intervals on backtests of the reference data, and writes their two seeds."""

import argparse
import tempfile
from pathlib import Path

import duckdb
import numpy as np
import pandas as pd
from scipy.optimize import minimize

from suikei import settings
from suikei.warehouse.dbt_build import dbt_build
from suikei.warehouse.project import PROJECT_DIR
from suikei.warehouse.sources import write_sources

SEEDS = PROJECT_DIR / "seeds"
SETTINGS = {"evidence_date": "2017-12-31", "methods": "ccr,recommended", "scenarios": "baseline", "steps": 3}
BUILDS = {
    "census": ("census", "geography"),
    "register": ("register_1995_2012", "register_flows_1995_2010", "geography"),
    "districts": ("yokohama",),
}
LEAST_ERRORS = 20
SHARE_HELD = 0.8

# The errors of totals, of bands and of households. Those before 1995 are left out: migration was far greater then.
_MISSES = """
    with errors as (
        select *, 'total' as measure, population as projected, observed_population as observed
        from intermediate.int_backtest_errors where not is_disrupted
        union all by name
        select *, band as measure from intermediate.int_band_errors
        union all by name
        select * from intermediate.int_demand_errors where not is_disrupted
    )
    select series, method, measure, is_district, size_class, horizon_years, abs(ln(observed / projected)) as miss,
        max(miss) filter (where horizon_years = 5) over (partition by series, method, measure, base_date, area_code)
            as five_year_miss
    from errors
    where projected > 0 and observed > 0 and year(base_date) >= 1995 and level in ('municipality', 'district')
    qualify method = 'recommended' or measure = 'total'
"""


def misses_of(paths: list[Path], folder: Path) -> pd.DataFrame:
    """Builds the backtests in `folder`, unless they are there. Returns their absolute errors, in logarithms."""
    if not (folder / "built").exists():
        folder.mkdir(parents=True, exist_ok=True)
        given = settings.resolve(SETTINGS)
        write_sources([path.absolute() for path in paths], given, None, folder)
        dbt_build(folder, given, select="+int_band_errors +int_demand_errors")
        (folder / "built").touch()
    with duckdb.connect(folder / "work.duckdb", read_only=True) as connection:
        return connection.sql(_MISSES).df()


def fit_totals(misses: pd.DataFrame) -> pd.DataFrame:
    """Each class's half-widths after five years, and their growth from there to the longest horizon."""

    def fitted(errors: pd.DataFrame) -> pd.Series:
        years = errors.horizon_years.max()
        longest = errors[(errors.horizon_years == years) & (errors.method == "recommended")]
        if len(longest) < LEAST_ERRORS:
            return pd.Series(np.nan, index=["recommended_half_width", "other_half_width", "growth"])
        widths = errors[errors.horizon_years == 5].groupby("method").miss.quantile(SHARE_HELD)
        factor = longest.miss.quantile(SHARE_HELD) / longest.five_year_miss.quantile(SHARE_HELD)
        growth = np.log(factor) / np.log(years / 5)
        return pd.Series(
            {"recommended_half_width": widths["recommended"], "other_half_width": widths["ccr"], "growth": growth}
        )

    classes = pd.read_csv(SEEDS / "size_classes.csv").size_class
    table = misses.groupby(["is_district", "size_class"]).apply(fitted)
    towns, districts = (table.loc[kind].reindex(classes) for kind in (False, True))
    # A class with few errors follows the other kind of area, in the proportion of the nearest class that has both.
    ratio = (towns / districts).ffill().bfill()
    filled = {False: towns.fillna(districts * ratio).ffill(), True: districts.fillna(towns / ratio).ffill()}
    return pd.concat(filled, names=["is_district"]).reset_index()


def fit_measure(errors: pd.DataFrame) -> pd.Series:
    """A quantile regression of one measure's errors on the total's width, in logarithms so that no class dominates."""
    weights = errors.groupby(["is_district", "size_class"]).miss.transform("size").to_numpy() ** -0.5
    steps, log_miss = np.log(errors.horizon_years.to_numpy() / 5), np.log(errors.miss.to_numpy() + 1e-9)
    total, growth = errors.recommended_half_width.to_numpy(), errors.growth.to_numpy()

    def loss(values: np.ndarray) -> float:
        factor, floor, early_growth, growth_share = values
        width = np.log(np.hypot(factor * total, floor / 100)) + steps * np.where(
            steps < 0, early_growth, growth * growth_share
        )
        over = log_miss - width
        return float(np.average(np.maximum(SHARE_HELD * over, (SHARE_HELD - 1) * over), weights=weights))

    best = minimize(loss, [1.5, 2, 0.75, 1], method="Nelder-Mead", bounds=[(0, None)] * 4, options={"xatol": 0.01}).x
    return pd.Series(
        {
            "factor": best[0],
            "floor": best[1] / 100,
            "early_growth": best[2] if (steps < 0).any() else 0.75,
            "growth_share": best[3] if (steps > 0).any() else 1,
        }
    )


def fit_measures(misses: pd.DataFrame, totals: pd.DataFrame) -> pd.DataFrame:
    """How each shipped band's width, and that of households, follows from the total's."""
    errors = misses[(misses.measure != "total") & (misses.horizon_years <= 10)].merge(totals)
    table = errors.groupby("measure").apply(fit_measure)
    table.loc["all", ["factor", "floor", "growth_share"]] = [1, 0, 1]
    bands = pd.read_csv(SEEDS / "shipped_age_bands.csv", index_col="band", dtype={"band": str}).astype("Int64")
    return bands.join(table, how="right").sort_values(["age_from", "age_to"])


def main() -> None:
    """Totals come from the censuses and the districts. The register adds households alone."""
    parser = argparse.ArgumentParser(prog="python -m tools.fit_intervals", description=__doc__)
    parser.add_argument("data", type=Path, help="the folder of reference data")
    parser.add_argument("--work", type=Path, help="keep the builds in this folder, and use those that it holds")
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as scratch:
        work = options.work or Path(scratch)
        misses = pd.concat(
            misses_of([options.data / folder for folder in folders], work / name).query(
                "measure == 'households'" if name == "register" else "measure != 'households'"
            )
            for name, folders in BUILDS.items()
        )
    totals = fit_totals(misses[misses.measure == "total"])
    for name, table in (("default_intervals", totals), ("measure_intervals", fit_measures(misses, totals))):
        table.round(3).to_csv(SEEDS / f"{name}.csv", index=False, float_format="%.2g")


if __name__ == "__main__":
    main()
