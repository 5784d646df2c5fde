"""The command that fits the constants of `recommended`, and the file that it wrote."""

import json
from dataclasses import fields

import numpy as np
import pyarrow as pa
from tools.fit_recommended.__main__ import as_text, starting_constants
from tools.fit_recommended.descent import Errors, fit
from tools.fit_recommended.trials import Plan, Tables, trial_of
from tools.fit_recommended.unknowns import NOT_FITTED, SETTING_STARTS, UNITS

from forecast_toys import day, steady
from suikei.settings import resolve
from suikei.stats.forecast.constants import FITTED, KINDS, MUNICIPALITY, Constants

TABLES = {"share_effects", "first_age_effects", "later_age_effects"}


def test_every_constant_is_fitted_or_has_a_reason_not_to_be():
    fitted = TABLES.union(*UNITS.values())
    excused = {name for names in NOT_FITTED.values() for name in names}
    assert not fitted & excused
    assert fitted | excused == {field.name for field in fields(Constants)} - {"fitted"}


def test_the_package_holds_what_the_command_writes():
    text = FITTED.read_text(encoding="utf-8")
    stored, defaults = json.loads(text), resolve({})
    assert {kind: set(stored[kind]) for kind in KINDS} == {kind: TABLES | set(UNITS[kind]) for kind in KINDS}
    assert all(defaults[f"recommended_{name}"] == stored[MUNICIPALITY][name] for name in SETTING_STARTS)
    assert as_text(Constants.from_settings(defaults)) == text


def test_the_fit_learns_that_simulated_trends_last():
    rng = np.random.default_rng(0)
    rates = {f"a{index:02}": rng.normal(0, 0.03) for index in range(40)}
    rows = [
        {"series": "census", "area_code": code, "reference_date": day(2000 + 5 * step), "is_summed": False}
        | dict(zip(("male", "female"), steady(5e4) * (1 + rate) ** step, strict=True))
        for code, rate in rates.items()
        for step in range(5)
    ]
    unplaced = {"level": "municipality", "parent_code": "", "latitude": np.nan, "longitude": np.nan}
    areas = pa.Table.from_pylist([{"area_code": code} | unplaced for code in rates])
    tables, start = Tables(pa.Table.from_pylist(rows), areas, None), starting_constants()
    trials = [trial_of(MUNICIPALITY, Plan("census", 2010, None, has_births=False), tables, start)]
    fitted = fit(MUNICIPALITY, trials, start, rounds=1, say=lambda line: None)
    assert Errors(trials, fitted).loss() < 0.7 * Errors(trials, start).loss()
    assert fitted.persistence > start.persistence
