"""The built-in demo: a small simulated country, and Takeshi and Ueda from Takei and Yoshimura (2021)."""

import importlib
import pkgutil
from pathlib import Path

from suikei.demo.country import simulate_country
from suikei.demo.takeshi import takeshi_tables


def write_demo(folder: Path) -> list[Path]:
    """Save the demo's input tables as CSV files, and return their paths."""
    folder.mkdir(parents=True, exist_ok=True)
    country = simulate_country(seed=1)
    simulated = dict(country)
    for module in pkgutil.iter_modules(__path__):
        if more := getattr(importlib.import_module(f"{__name__}.{module.name}"), "more_tables", None):
            simulated |= more(country)
    paths = []
    for prefix, tables in (("simulated", simulated), ("takei_yoshimura_2021", takeshi_tables())):
        for name, table in tables.items():
            paths.append(folder / f"{prefix}_{name}.csv")
            table.to_csv(paths[-1], index=False, lineterminator="\n")
    return paths
