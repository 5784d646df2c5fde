"""Signs that an area's next ratio at some age will differ from its lasting one. Each has an effect by life stage.

A term is an array by area, sex and the age group that the ratio leads into. Terms are yielded one at a time, since
each is as large as the population.
"""

from collections.abc import Iterable, Iterator, Mapping
from dataclasses import replace

import numpy as np

from suikei.stats.arrays import Floats, Indices, divide
from suikei.stats.forecast.constants import LIFE_STAGES, Constants
from suikei.stats.forecast.evidence import Evidence
from suikei.stats.forecast.history import FEMALE, ages, between, denominators, one_group_on, per_cell, totals
from suikei.stats.forecast.recent import Recent, Timeline

Terms = Iterator[tuple[str, Floats]]

_FEW, _SOME, _MANY = 5, 30, 200
"""Persons added to both sides of a comparison: the more, the larger a cohort must be to be heard."""
_GENERATION = between(30).start
_LARGEST_GAP = 1.5


def life_stages(group_count: int) -> Indices:
    """Each age group's column in a table of effects."""
    return np.searchsorted(LIFE_STAGES, ages(group_count), side="right") - 1


def combined(terms: Iterable[tuple[str, Floats]], effects: Mapping[str, tuple[float, ...]], like: Floats) -> Floats:
    """The factor on each ratio that the terms give together."""
    total, stages = np.zeros_like(like), life_stages(like.shape[-1])
    for name, term in terms:
        if name in effects:
            total += term * np.array(effects[name])[stages]
    return np.exp(total)


def standing_terms(lasting: Floats, level: Floats, people: Floats, reference: Floats, constants: Constants) -> Terms:
    """The terms of every step. `reference` holds the people of each area's reference.

    Homes, colleges and care homes outlast their residents, so an area tends to keep its ages while cohorts pass.
    """
    log_lasting = np.log(lasting)
    yield "lasting_profile", log_lasting
    yield "other_sex_profile", log_lasting[:, ::-1] - log_lasting
    yield "level", np.broadcast_to(per_cell(level), people.shape)
    usual = reference * per_cell(divide(totals(people), totals(reference)))
    share = _gap(people, usual, _FEW)
    yield "share_at_this_age", share
    cohorts, usual_cohorts = (denominators(side, side, constants.mothers) for side in (people, usual))
    cohort = _gap(cohorts, usual_cohorts, _FEW)
    yield "share_of_cohort", cohort
    yield "other_sex_share_of_cohort", cohort[:, ::-1] - cohort
    yield "share_of_next_younger", one_group_on(share, 2)
    yield "share_of_next_older", one_group_on(share[..., ::-1])[..., ::-1]
    yield "share_of_parents", one_group_on(share[..., ::-1].mean(1, keepdims=True), _GENERATION)[..., ::-1] + 0 * share
    young, usual_young = (side[:, FEMALE, between(20, 29)].sum(-1) for side in (people, usual))
    yield "young_women", _for_children(_gap(young, usual_young, _FEW), people)


def record_terms(evidence: Evidence, lasting: Floats, constants: Constants) -> Terms:
    """The first step's terms from the area's five-year periods."""
    past_level = constants.level_limit * np.tanh(evidence.levels[0] / constants.level_limit)
    yield "past_level", np.broadcast_to(per_cell(past_level), lasting.shape)
    observed, expected = evidence.pooled(constants.memory)
    yield "own_record", _gap(observed, expected * lasting, _SOME)
    latest = _gap(evidence.observed[0], evidence.expected[0] * lasting, _MANY) * per_cell(evidence.freshness)
    yield "latest_period", latest
    yield "latest_period_of_cohort", one_group_on(latest)
    accident = _gap(evidence.observed[0], evidence.expected[0] * lasting, _FEW) * per_cell(evidence.freshness) - latest
    yield "latest_period_if_few", accident
    yield "latest_period_of_cohort_if_few", one_group_on(accident)


def yearly_terms(recent: Recent, evidence: Evidence, constants: Constants) -> Terms:
    """The first step's terms from counts less than five years apart."""
    changes = recent.changes
    before = recent.by_age(changes.before, _SOME)
    latest = np.tanh((evidence.observed[0] - evidence.expected[0]) / (evidence.expected[0] + _SOME))
    cover = per_cell(changes.before.sum(0))
    second_opinion = (before - cover * latest * (recent.expected > 0)) * per_cell(recent.is_news)
    yield "second_opinion", second_opinion
    yield "second_opinion_of_cohort", one_group_on(second_opinion)
    usual = divide(changes.before, changes.before.sum(0))
    for name, weights in (("latest_years", changes.lately(constants)), ("counted_since", changes.during(1))):
        turn = recent.by_age(weights - usual * weights.sum(0), _MANY)
        yield name, turn
        yield f"{name}_of_cohort", one_group_on(turn)


def birth_terms(births: Timeline, usual: Timeline, like: Floats, constants: Constants) -> Terms:
    """The first step's terms from registered births: how the area's part of its reference's has moved."""
    shares = replace(births, values=divide(births.values, usual.values, np.nan))
    before, size = shares.mean(shares.before), usual.mean(usual.before)
    for name, weights in (("latest_births", shares.lately(constants)), ("births_since", shares.during(1))):
        change = shares.beyond(before, weights) * size * (shares.before.sum(0) > 0) / (before * size + _SOME)
        yield name, _for_children(np.tanh(change), like)


def _gap(people: Floats, usual: Floats, persons: float) -> Floats:
    return np.clip(np.log((people + persons) / (usual + persons)), -_LARGEST_GAP, _LARGEST_GAP)


def _for_children(by_area: Floats, like: Floats) -> Floats:
    term = np.zeros_like(like)
    term[..., 0] = by_area[:, None]
    return term
