"""One-year ratios that pool their evidence over years, neighbouring ages and the areas above.

Arrays run over area, sex and age, and those of a record over period first. docs/methods/yearly.md explains the model.
"""

from dataclasses import dataclass

import numpy as np

from suikei.stats.arrays import Floats, Indices, divide

YEARS_REMEMBERED = 8
FIRST_YEARS = (1, 3, 6, 11)
"""The years ahead in which a new set of ratios takes over."""
_FADE_YEARS = 5


@dataclass(frozen=True)
class Constants:
    """Effects by age are given at `ages`, and run in straight lines between them."""

    memory: float = 0.8
    """How much a year counts, against the year after it."""
    event_scale: float = 0.03
    """A year with this net migration, against the parent's, counts half."""
    age_reach: int = 5
    """Ages this far apart no longer share evidence."""
    pooled_persons: float = 150
    """The person-years at which the evidence around an age counts half."""
    single_age_persons: float = 10_000
    """The same for one age of one sex by itself, against a parent."""
    top_persons: float = 300
    """The same against the model life table, which knows nothing of migration."""
    infants: float = 10
    """The births at which an area's own fertility counts half."""
    largest_departure: float = 0.08
    """The most by which the evidence around an age can move a year's log ratio."""
    large_area: float = 50_000
    """At this population, an area is halfway from a neighbourhood's effects to keeping its whole record."""
    fade: float = 0.7
    """What is left of a neighbourhood's record after each five years."""
    ages: tuple[float, ...] = (1, 5, 13, 23, 35, 55, 80)
    persistence: tuple[float, ...] = (0.3, 0.7, 0.55, 0.7, 0.55, 0.37, 0.35)
    """The part of a neighbourhood's past departure from its parent that goes on."""
    fertility_persistence: tuple[float, ...] = (0.85, 0.6, 0.5, 0.4)
    """The same for its infants per mother, from each of FIRST_YEARS on."""
    cohort_effect: tuple[float, ...] = (0.06, 0.05, 0.03, 0.095, 0.05, 0.01, 0.004)
    """By how much a year's log ratio falls with the log of a cohort's share, against the parent's."""
    homes_effect: tuple[float, ...] = (0.06, 0.035, 0.012, 0.08, 0.03, 0.004, 0)
    """By how much it rises with the same for the people now at the age that the cohort is reaching."""

    def by_age(self, effects: tuple[float, ...], age_count: int) -> Floats:
        """The effect at every age from 1."""
        return np.interp(np.arange(1, age_count), self.ages, effects)


@dataclass(frozen=True)
class Record:
    """Who could have reached each age in a year, and who did. Age 0 sets infants against mothers. Zero if unknown."""

    exposed: Floats
    reached: Floats
    years_ago: Floats
    """How long before the base date each period ended."""


def pooled_ratios(base: Floats, record: Record, parents: Indices, standard: Floats, constants: Constants) -> Floats:
    """The ratios from each of FIRST_YEARS on. `parents` gives each area's parent's row, or -1.

    `standard` is a model life table's survival, after a first element that gives each sex's share of births.
    """
    ratios = np.empty((len(FIRST_YEARS), *base.shape))
    tier = np.flatnonzero(parents < 0)
    ratios[:, tier] = _top_ratios(record, tier, standard, constants)
    while len(tier := np.flatnonzero(np.isin(parents, tier))):
        ratios[:, tier] = ratios[:, parents[tier]] * _departures(base, record, tier, parents[tier], constants)
    return ratios


def _top_ratios(record: Record, areas: Indices, standard: Floats, constants: Constants) -> Floats:
    """An area with nothing above it keeps its whole record, smoothed over ages as far as its people are few."""
    weights = constants.memory**record.years_ago
    exposed, reached = (np.tensordot(weights, people[:, areas], 1) for people in (record.exposed, record.reached))
    expected = exposed[..., 1:] * standard[:, 1:]
    smooth = np.exp(_around_each_age(reached[..., 1:], expected, constants))
    later = standard[:, 1:] * (reached[..., 1:] + constants.top_persons * smooth) / (expected + constants.top_persons)
    infants = divide(reached[..., :1].sum(axis=1, keepdims=True), exposed[..., :1]) * standard[:, :1]
    return np.concatenate([infants, later], axis=-1)


def _departures(base: Floats, record: Record, areas: Indices, parents: Indices, constants: Constants) -> Floats:
    """The factors by which the areas' ratios will differ from their parents', from each of FIRST_YEARS on."""
    reached, expected = _against_parents(record, areas, parents, constants)
    people = base[areas].sum(axis=(1, 2), keepdims=True)
    smallness = constants.large_area / (people + constants.large_area)
    age_count = base.shape[-1]

    limit = constants.largest_departure
    past = limit * np.tanh(_around_each_age(reached[..., 1:], expected[..., 1:], constants) / limit)
    smooth = np.exp(past * (1 - smallness * (1 - constants.by_age(constants.persistence, age_count))))
    prior = constants.single_age_persons
    later = np.log((reached[..., 1:] + prior * smooth) / (expected[..., 1:] + prior))
    born, due = (cells[..., :1].sum(axis=1, keepdims=True) + constants.infants for cells in (reached, expected))
    pull = smallness * _pull_of_homes(base[areas], base[parents], constants)

    logs = np.empty((len(FIRST_YEARS), len(areas), *base.shape[1:]))
    for log, year, persistence in zip(logs, FIRST_YEARS, constants.fertility_persistence, strict=True):
        fades = (year - 1) // _FADE_YEARS
        log[..., :1] = np.log(born / due) * (1 - smallness * (1 - persistence))
        log[..., 1:] = later * (1 - smallness * (1 - constants.fade)) ** fades + (0 if fades else pull)
    return np.exp(logs)


def _against_parents(record: Record, areas: Indices, parents: Indices, constants: Constants) -> tuple[Floats, Floats]:
    """The people who reached each age, and those whom the parent's ratios of the same years would have given.

    A year in which an estate filled or was cleared says little about the next, so it counts less.
    """
    expected = record.exposed[:, areas] * divide(record.reached, record.exposed)[:, parents]
    reached = record.reached[:, areas] * (record.exposed[:, parents] > 0)
    moved = (reached - expected)[..., 1:].sum(axis=(2, 3))
    rate = moved / (expected[..., 1:].sum(axis=(2, 3)) + constants.pooled_persons)
    weights = constants.memory ** record.years_ago[:, None] / (1 + (rate / constants.event_scale) ** 2)
    return np.einsum("pa,pasx->asx", weights, reached), np.einsum("pa,pasx->asx", weights, expected)


def _around_each_age(reached: Floats, expected: Floats, constants: Constants) -> Floats:
    """Log(reached / expected) over both sexes and the ages nearby, drawn toward zero where they are few."""
    near = _nearness(reached.shape[-1], constants.age_reach)
    over, under = (cells.sum(axis=1, keepdims=True) @ near + constants.pooled_persons for cells in (reached, expected))
    return np.log(over / under)


def _pull_of_homes(people: Floats, parents: Floats, constants: Constants) -> Floats:
    """A neighbourhood's homes suit certain ages, so its age mix changes less than its cohorts' ageing would make it.

    A cohort that is large for the area thins out, and one that is reaching an age common there fills up.
    """
    age_count = people.shape[-1]
    near = _nearness(age_count, constants.age_reach - 2)
    own, theirs = (cells.sum(axis=1, keepdims=True) @ near for cells in (people, parents))
    usual = theirs * divide(own.sum(-1, keepdims=True), theirs.sum(-1, keepdims=True))
    size = np.log((own + 0.1 * usual + 2) / (1.1 * usual + 2))
    # Over five years, those who reach an age are on average three years younger now, and end two years older.
    now, then = (size[..., np.clip(np.arange(1, age_count) + shift, 0, age_count - 1)] for shift in (-3, 2))
    homes, cohort = (
        constants.by_age(effect, age_count) for effect in (constants.homes_effect, constants.cohort_effect)
    )
    return homes * then - cohort * now


def _nearness(age_count: int, reach: int) -> Floats:
    ages = np.arange(age_count)
    return np.maximum(1 - abs(ages[:, None] - ages) / reach, 0)
