"""Which constants are fitted for each kind of area, and how each is moved."""

from dataclasses import replace
from typing import Any

import numpy as np

from suikei.stats.arrays import Floats
from suikei.stats.forecast.constants import DISTRICT, MUNICIPALITY, NEW_DISTRICT, SETTINGS, WITH_YEARS, Constants

POSITIVE = 0.0
"""In place of a unit: the constant moves by factors."""

# Each constant's unit: a change that would be large for it.
_STRUCTURE = {
    "size_effect": 0.01,
    "smallness_effect": 0.03,
    "nearby_young_adults_effect": 0.3,
    "later_structure": 1.0,
    "mobility_peak_age": 5.0,
    "mobility_spread": POSITIVE,
    "mobility_floor": POSITIVE,
    "largest_share_gap": POSITIVE,
}
_YEARLY = {
    "yearly_memory": POSITIVE,
    "yearly_limit": POSITIVE,
    "second_opinion_effect": 0.3,
    "momentum_effect": 0.3,
    "momentum_population": POSITIVE,
    "neighbour_momentum_effect": 0.3,
    "swing_effect": 0.1,
    "later_momentum": 0.5,
}
_RECORD = {
    "memory": POSITIVE,
    "event_scale": POSITIVE,
    "prior_persons": POSITIVE,
    "persistence": POSITIVE,
    "later_gain": POSITIVE,
    "town_record_effect": 0.5,
    "family_effect": 0.5,
    "neighbour_level_effect": 0.3,
    "later_record": 0.5,
    "neighbour_population": POSITIVE,
    "similar_population": POSITIVE,
    "similar_ridge": POSITIVE,
    "neighbour_persons": POSITIVE,
    "prior_persons_youth": POSITIVE,
    "own_weight": 0.2,
    "own_weight_youth": 0.2,
    "cohort_rebound": 0.2,
    "cohort_size_effect": 0.1,
    "latest_population": POSITIVE,
    "single_period_weight": 0.3,
    "level_limit": POSITIVE,
    "persistence_population": POSITIVE,
    "elderly_weight": 1.0,
    "neighbour_change_effect": 0.3,
    "male_influx_return": 0.5,
}
_POOL = {"survival_gain": POSITIVE, "pool_reversion": 0.3, "period_trend": 0.5}
_REGISTER = {
    "pool_momentum_effect": 0.3,
    "second_opinion_weight": 0.5,
    "counted_weight": 0.3,
    "birth_trend": 0.5,
    "child_trend": 0.5,
}
UNITS = {
    MUNICIPALITY: _STRUCTURE | _RECORD | _POOL,
    WITH_YEARS: _STRUCTURE | _YEARLY | _RECORD | _REGISTER,
    DISTRICT: _STRUCTURE | _YEARLY | _RECORD | {"estate_recurrence": 0.3},
    NEW_DISTRICT: _STRUCTURE | _YEARLY,
}
_SHARE_UNIT = 0.3
_SHARES_OF_ONE = {
    "memory",
    "persistence",
    "later_gain",
    "yearly_memory",
    "estate_recurrence",
    "later_momentum",
    "pool_reversion",
}

NOT_FITTED = {
    "the user's choice, or a definition": (
        "boys_share",
        "mother_age_from",
        "mother_age_to",
        "mothers_weights",
        "neighbours",
        "least_cover",
        "national_cover",
        "similar_size_unit",
        "similar_share_unit",
    ),
    "beyond the ten years that the backtests reach": (
        "survival_gain_fade",
        "survival_gain_ages",
        "level_fade",
        "growth_fade",
        "long_run_fade",
        "elderly_ages",
        "open_group_hazard",
        "largest_ratio",
    ),
    "for disasters and estates, of which each backtest has too few": (
        "shock_scale",
        "shock_population",
        "shock_sharpness",
        "estate_change",
        "estate_persons",
        "usual_change",
        "common_estates",
    ),
    "for populations far smaller than those scored": (
        "latest_persons",
        "standard_persons",
        "standard_child_woman_ratio",
        "cell_persons",
        "few_persons",
        "trend_births",
    ),
    "unused where the warehouse gives the survival": ("standard_male_age", "standard_female_age", "standard_age_scale"),
}
"""The constants that rest on judgement, by reason."""

SETTING_STARTS: dict[str, Any] = {
    "survival_gain": 0.12,
    "memory": 0.35,
    "event_scale": 0.15,
    "prior_persons": 300,
    "persistence": 0.6,
    "later_gain": 0.4,
}
"""Where the fit of the constants that are settings starts. The others start from their defaults in `Constants`."""


def size(kind: str, start: Constants) -> int:
    """How many numbers are fitted besides the age effects."""
    return len(UNITS[kind]) + len(start.share_effects)


def values_at(kind: str, start: Constants, moves: Floats) -> dict[str, Any]:
    """The constants after each has moved by so many of its units."""
    values: dict[str, Any] = {}
    for (name, unit), move in zip(UNITS[kind].items(), moves, strict=False):
        value = getattr(start, name) + unit * move if unit else getattr(start, name) * np.exp(move)
        values[name] = float(np.clip(value, 0, 0.99) if name in _SHARES_OF_ONE else value)
    shares = zip(start.share_effects, moves[len(values) :], strict=True)
    return values | {"share_effects": [(ages, float(effect + _SHARE_UNIT * move)) for (ages, effect), move in shares]}


def with_values(constants: Constants, kind: str, values: dict[str, Any]) -> Constants:
    """The constants with one kind's fitted values replaced. The settings follow the municipalities' values."""
    fitted = {**constants.fitted, kind: {**constants.fitted[kind], **values}}
    return replace(
        constants, fitted=fitted, **{name: fitted[MUNICIPALITY][name] for name in SETTINGS & {*SETTING_STARTS}}
    )
