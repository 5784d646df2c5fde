"""Simulated people who are born, die and move. Arrays run over place, sex (male first) and five-year age group."""

from dataclasses import dataclass

import numpy as np

from suikei.demo.hazard import cumulative_hazard
from suikei.stats.arrays import Floats

AGES = np.arange(0, 105, 5)

# fmt: off
# An age structure with two baby booms, as in Japan in the mid-1990s, and how mobile each age is.
_FIRST_AGES = np.array([48, 52, 60, 68, 79, 70, 65, 62, 72, 85, 71, 63, 60, 51, 37, 26, 18, 9, 3, 0.5, 0.05])
_MOBILITY = np.array([0.3, 0.15, 0.8, 1.6, 0.5, 0.4, 0.3, 0.2, 0.15, 0.1, 0.05,
                      -0.05, -0.05, 0, 0.05, 0.1, 0.1, 0.1, 0.1, 0, 0])
# fmt: on
_BIRTHS_PER_WOMAN = np.interp(AGES, [15, 20, 25, 30, 35, 40], [0.08, 0.33, 0.51, 0.38, 0.12, 0.01], left=0, right=0)
_IS_FEMALE = np.array([[False], [True]])


@dataclass(frozen=True)
class Places:
    """Each place's lasting traits: its pull on movers, and its fertility and mortality relative to the nation's."""

    pull: Floats
    fertility: Floats
    mortality: Floats


def draw_places(sizes: Floats, mortality: Floats, rng: np.random.Generator) -> Places:
    """Large places draw young people from small ones."""
    pull = 0.03 * np.log(np.maximum(sizes, 1_000) / 110_000) + rng.normal(0, 0.03, len(sizes))
    return Places(pull, *np.exp(rng.normal(0, [[0.08], [0.05]], (2, len(sizes)))) * [np.ones_like(sizes), mortality])


def first_people(sizes: Floats, places: Places, rng: np.random.Generator) -> Floats:
    """Places that lose people are older already, and women outnumber men at high ages."""
    by_sex = np.where(_IS_FEMALE, 1, -1) * np.interp(AGES, [0, 55, 100], [-0.025, 0.02, 0.6]) + 1
    shares = _FIRST_AGES * by_sex * np.exp(-0.1 * places.pull[:, None, None] * AGES)
    return rng.poisson(sizes[:, None, None] * shares / shares.sum(axis=(1, 2), keepdims=True)).astype(float)


def five_years_on(people: Floats, places: Places, year: int, rng: np.random.Generator | None) -> tuple[Floats, Floats]:
    """The people five years later, and each place's deaths. Without `rng`, their expected values."""
    dying = -np.expm1(-places.mortality[:, None, None] * cumulative_hazard(_IS_FEMALE, AGES + 2.5, year + 0.75, 5))
    deaths = people * dying if rng is None else rng.binomial(people.astype(int), dying)
    survivors = people - deaths

    pull = places.pull if rng is None else places.pull + rng.normal(0, 0.02, len(people))
    moves = survivors * pull[:, None, None] * _MOBILITY
    # No one crosses the border, so the moves of each age add up to zero.
    moves -= survivors * moves.sum(axis=0) / np.maximum(survivors.sum(axis=0), 1)
    births = places.fertility * (people[:, 1] @ _BIRTHS_PER_WOMAN)
    newborn = births[:, None] * [0.512, 0.488]
    if rng is not None:
        moves += rng.normal(0, np.sqrt(survivors * np.abs(_MOBILITY) / 4))
        newborn = rng.poisson(newborn).astype(float)

    moved = np.maximum(survivors + moves, 0)
    later = np.concatenate([newborn[..., None], moved[..., :-2], moved[..., -2:].sum(axis=2, keepdims=True)], axis=2)
    return later if rng is None else later.round(), deaths.sum(axis=(1, 2))
