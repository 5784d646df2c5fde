"""The age profile: how each of an area's ratios stands to its reference's."""

from dataclasses import dataclass

import numpy as np

from suikei.stats.arrays import Floats, divide
from suikei.stats.forecast.constants import Constants
from suikei.stats.forecast.evidence import Evidence
from suikei.stats.forecast.history import ages, between, per_cell, totals
from suikei.stats.forecast.neighbours import Neighbours

YOUTH = between(15, 34)


@dataclass(frozen=True)
class Profile:
    """Factors on the reference's ratios."""

    lasting: Floats
    first_step: Floats
    """A further factor for the first step alone: accidents of the latest period and of cohort size wear off."""


def mobility(group_count: int, constants: Constants) -> Floats:
    """How much of a change in the level of migration falls on each age: most on young adults and small children."""
    age = ages(group_count)
    adults = np.exp(-0.5 * ((age - constants.mobility_peak_age) / constants.mobility_spread) ** 2)
    children = np.exp(-age / constants.mobility_spread)
    return constants.mobility_floor + (1 - constants.mobility_floor) * np.maximum(adults, children)


def estimate_profile(evidence: Evidence, neighbours: Neighbours, constants: Constants) -> Profile:
    """The area's own record, shrunk toward that of similar and of nearby areas."""
    observed, expected = evidence.pooled(constants.memory)
    group_count = observed.shape[-1]
    prior = _similar_areas(evidence, observed, expected, constants)
    voice = per_cell(1 / (1 + totals(expected) / constants.neighbour_population))
    nearby_observed = np.maximum(neighbours.sum(observed * voice), 0) + constants.neighbour_persons
    nearby_expected = np.maximum(neighbours.sum(expected * prior * voice), 0) + constants.neighbour_persons
    prior *= nearby_observed / nearby_expected

    persons, weight = np.full(group_count, constants.prior_persons), np.full(group_count, constants.own_weight)
    persons[0] = persons[YOUTH] = constants.prior_persons_youth
    weight[YOUTH] = constants.own_weight_youth
    lasting = prior * ((observed + persons) / (expected * prior + persons)) ** weight

    # A cohort that came out above its usual ratio last time gives some of that back.
    surprise = np.log((evidence.observed[0] + persons) / (evidence.expected[0] * lasting + persons))
    first_step = np.zeros_like(lasting)
    first_step[..., 1:] = -constants.cohort_rebound * surprise[..., :-1] * per_cell(evidence.freshness)
    # Colleges, jobs and homes draw numbers rather than shares, so an unusually large cohort has a lower ratio.
    usual_size = expected * per_cell(divide(totals(evidence.prospect), totals(expected)))
    cohort_size = np.log((evidence.prospect + persons) / (usual_size + persons))
    cohort_size[totals(expected) == 0] = 0
    first_step -= constants.cohort_size_effect * mobility(group_count, constants) * cohort_size
    return Profile(lasting, np.exp(first_step))


def _similar_areas(evidence: Evidence, observed: Floats, expected: Floats, constants: Constants) -> Floats:
    """A ridge regression, for each sex and age, on the areas' size, age structure and overall gain or loss."""
    log_gap = np.log((observed + constants.cell_persons) / (expected + constants.cell_persons))
    gain = np.clip(totals(log_gap * evidence.mix), -constants.level_limit, constants.level_limit)
    voice = totals(expected) / (totals(expected) + constants.similar_population)
    # Size is squashed, or a hamlet among a few towns would get their differences many times over.
    size = np.tanh((evidence.size - divide(voice @ evidence.size, voice.sum())) / constants.similar_size_unit)
    shares = np.column_stack([*evidence.structure.values(), gain]) / constants.similar_share_unit
    design = np.column_stack([np.ones_like(size), size, size**2, shares])
    weighted = design.T * voice
    coefficients = np.linalg.solve(
        weighted @ design + constants.similar_ridge * np.eye(design.shape[1]), weighted @ log_gap.reshape(len(size), -1)
    )
    return np.exp(design @ coefficients).reshape(observed.shape)
