"""Refits the constants of method `recommended` on the reference data, and writes them into the package."""

import argparse
import datetime as dt
import json
import re
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any

import duckdb
import pyarrow as pa

from suikei import settings
from suikei.stats.forecast.constants import FITTED, KINDS, MUNICIPALITY, WITH_YEARS, Constants
from suikei.warehouse.dbt_build import dbt_build
from suikei.warehouse.sources import write_sources
from tools.fit_recommended.descent import fit
from tools.fit_recommended.trials import PLANS, Tables, trial_of
from tools.fit_recommended.unknowns import SETTING_STARTS

MUNICIPAL_FOLDERS = ("census", "geography", "register_1995_2012", "register_flows_1995_2010", "register_flows")
DISTRICT_FOLDERS = ("yokohama",)
LAST_OUTCOME = dt.date(2017, 12, 31)
SETTINGS_FILE = Path(settings.__file__).parent / "definitions" / "recommended.yml"
_MODELS = {"int_evidence_vectors": "not is_partial", "int_areas": "true", "int_area_births": "true"}


def read_tables(paths: list[Path], until: dt.date) -> Tables:
    """Builds the warehouse as far as the people and births, with nothing in it after `until`."""
    given = settings.resolve({"evidence_date": until.isoformat()})
    with tempfile.TemporaryDirectory() as name, duckdb.connect() as connection:
        folder = Path(name)
        write_sources([path.absolute() for path in paths], given, None, folder)
        dbt_build(folder, given, select=" ".join(f"+{model}" for model in _MODELS))
        for database in ("suikei", "work"):
            connection.execute(f"attach '{folder / database}.duckdb' as {database} (read_only)")
        tables: list[pa.Table] = [
            connection.sql(f"from work.intermediate.{model} where {condition}").to_arrow_table()
            for model, condition in _MODELS.items()
        ]
    return Tables(*tables)


def starting_constants() -> Constants:
    """The constants as they are before any fit."""
    constants = Constants.from_settings(settings.resolve({f"recommended_{k}": v for k, v in SETTING_STARTS.items()}))
    return replace(constants, fitted={kind: SETTING_STARTS if kind == MUNICIPALITY else {} for kind in KINDS})


def rounded(value: Any) -> Any:
    """Numbers to three digits and three decimals, however deep they lie."""
    if isinstance(value, dict):
        return {key: rounded(each) for key, each in value.items()}
    if isinstance(value, list | tuple):
        return [rounded(each) for each in value]
    return round(float(f"{value:.3g}"), 3) + 0.0 if isinstance(value, float) else value


def as_text(constants: Constants) -> str:
    """The fitted values as JSON, with each row of a table on one line."""
    text = json.dumps(rounded(dict(constants.fitted)), indent=2)
    return re.sub(r"\[\s+([^][]*?)\s+\]", lambda row: f"[{' '.join(row[1].split())}]", text) + "\n"


def write_into_package(constants: Constants) -> None:
    """Replaces fitted.json, and the defaults of the settings that were fitted."""
    FITTED.write_text(as_text(constants), encoding="utf-8")
    text = SETTINGS_FILE.read_text(encoding="utf-8")
    for name in SETTING_STARTS:
        default = rounded(constants.fitted[MUNICIPALITY][name])
        text = re.sub(rf"(  recommended_{name}:\n.*\n    default: ).*", rf"\g<1>{default:g}", text)
    SETTINGS_FILE.write_text(text, encoding="utf-8")


def main() -> None:
    """Fits municipalities first, since districts are projected as departures from them."""
    parser = argparse.ArgumentParser(prog="python -m tools.fit_recommended", description=__doc__)
    parser.add_argument("data", type=Path, help="the folder of reference data")
    parser.add_argument("--until", type=dt.date.fromisoformat, default=LAST_OUTCOME, help="the last outcome to see")
    parser.add_argument("--rounds", type=int, default=2, help="rounds of the descent")
    parser.add_argument("--out", type=Path, help="write the constants to this file, and leave the package as it is")
    options = parser.parse_args()

    constants, tables = starting_constants(), {}
    for kind in KINDS:
        folders = MUNICIPAL_FOLDERS if kind in (MUNICIPALITY, WITH_YEARS) else DISTRICT_FOLDERS
        if folders not in tables:
            tables[folders] = read_tables([options.data / folder for folder in folders], options.until)
        trials = [trial for plan in PLANS[kind] if (trial := trial_of(kind, plan, tables[folders], constants))]
        if not trials:
            parser.error(f"no backtest of the kind {kind} ends by {options.until}")
        start = replace(constants, **SETTING_STARTS)
        constants = fit(kind, trials, start, options.rounds)
    if options.out:
        options.out.write_text(as_text(constants), encoding="utf-8")
    else:
        write_into_package(constants)


if __name__ == "__main__":
    main()
