"""From the history of all areas to their ratios in each step, working down from the largest populations."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace
from functools import partial
from itertools import count

import numpy as np
from numpy.typing import NDArray

from suikei.stats.arrays import Floats, Indices, divide
from suikei.stats.forecast import age_terms
from suikei.stats.forecast.bounds import bounded
from suikei.stats.forecast.constants import DISTRICT, MUNICIPALITY, NEW_DISTRICT, WITH_YEARS, Constants
from suikei.stats.forecast.context import Context, Survival
from suikei.stats.forecast.evidence import Evidence, weigh_evidence
from suikei.stats.forecast.history import History, advance, first_exposure, per_cell, sum_by_group, totals
from suikei.stats.forecast.level import estimate_level
from suikei.stats.forecast.neighbours import Neighbours
from suikei.stats.forecast.pool import Pool, pool_ratios
from suikei.stats.forecast.profile import estimate_profile, mobility
from suikei.stats.forecast.recent import Recent, Span, Timeline, compare_spans
from suikei.stats.forecast.schedule import standard_ratios

_NEWTON_STEPS = 3


@dataclass(frozen=True)
class Areas:
    """Where the areas of a history lie."""

    levels: NDArray[np.str_]
    parents: Indices
    """The parent's row, or -1 if it is not among the areas."""
    points: Floats
    """Coordinates in space, NaN where unknown."""


class Tier:
    """Areas of one level that are estimated together, each as a departure from its reference."""

    terms: Callable[[], age_terms.Terms]
    """Gives the age terms of the step last drawn."""

    def __init__(
        self,
        members: Indices,
        history: History,
        areas: Areas,
        is_pool: bool,
        constants: Constants,
        context: Context | None = None,
    ) -> None:
        """The reference is all the members together if `is_pool`, and otherwise each member's parent."""
        self.members, self._areas, self._is_pool = members, areas, is_pool
        self._context = context = context or Context()
        self._history = history.take(members)
        self._parents, self.group = np.unique(areas.parents[members] * (not is_pool), return_inverse=True)
        self._reference = self._history.pooled() if is_pool else history.take(self._parents)
        self._survival = context.survival or _standard_survival(history, constants)
        sizes = totals(self._history.base)
        covering = (each for each in context.yearly if sizes @ (each.rows[members] >= 0) > sizes.sum() / 2)
        self._yearly = next(covering, None)
        self.kind = pool_kind = WITH_YEARS if self._yearly else MUNICIPALITY
        if areas.levels[members[0]] == "district":
            self.kind = DISTRICT if self._history.exposures.any() else NEW_DISTRICT
        self._constants, self._pool_constants = constants.for_kind(self.kind), constants.for_kind(pool_kind)

    def steps(self, ratios: Floats) -> Iterator[Floats]:
        """The members' ratios in step 1, 2 and so on. Before each is drawn, `ratios` must hold the parents'."""
        constants, group, mothers = self._constants, self.group, self._constants.mothers
        spans, reference_spans, is_own = self._spans()
        births, reference_births = self._births()
        references = self._references(ratios, reference_spans, reference_births)
        followed = next(references)

        evidence = weigh_evidence(self._at_own_survival(), self._reference, group, followed, constants)
        recent = None
        if spans:
            is_news = 1 - is_own * (evidence.trust[0] > 0) * max(1.0 - self._history.staleness, 0)
            survival = self._relative_survival(1) + np.zeros_like(self._history.base)
            recent = compare_spans(spans, reference_spans, group, survival, is_news, constants)
        points, parents = self._areas.points[self.members], self._areas.parents[self.members]
        neighbours = Neighbours(points, parents, constants.neighbours)
        level = estimate_level(evidence, neighbours, constants, recent)
        profile = estimate_profile(evidence, neighbours, constants)
        changes, mix, lasting = recent.changes if recent else None, evidence.mix, profile.lasting
        start, effects = lasting * profile.first_step, constants.first_age_effects
        extra: Callable[[], age_terms.Terms] = partial(
            self._first_terms, evidence, lasting, recent, births, reference_births
        )
        del evidence, recent, spans, profile

        people, reference_people = self._history.base, self._reference.base
        for step in count(1):
            target = level.at(step, constants)
            if changes is not None:
                target = target + constants.counted_weight * changes.beyond(target, changes.during(step))
            self.terms = partial(self._terms, lasting, target, people, reference_people, extra)
            factors = start * age_terms.combined(self.terms(), effects, start)
            target = np.maximum(1 + target, 1 / constants.largest_ratio)
            factors = _at_level(factors, mix, target, mobility(mix.shape[-1], constants))
            factors *= self._relative_survival(step)
            factors *= (followed / self._mean(factors, people, reference_people))[group]
            own = bounded(factors, step, constants, self._survival.at(step, self.members))
            yield own
            people, reference_people = advance(people, own, mothers), advance(reference_people, followed, mothers)
            followed = next(references)
            start, effects, extra = lasting, constants.later_age_effects, partial(iter, ())
            mix = self._mix(people, reference_people, followed)

    def _terms(
        self, lasting: Floats, level: Floats, people: Floats, reference: Floats, extra: Callable[[], age_terms.Terms]
    ) -> age_terms.Terms:
        yield from age_terms.standing_terms(lasting, level, people, reference[self.group], self._constants)
        yield from extra()

    def _first_terms(
        self,
        evidence: Evidence,
        lasting: Floats,
        recent: Recent | None,
        births: Timeline | None,
        usual: Timeline | None,
    ) -> age_terms.Terms:
        yield from age_terms.record_terms(evidence, lasting, self._constants)
        if recent is not None:
            yield from age_terms.yearly_terms(recent, evidence, self._constants)
        if births is not None and usual is not None:
            usual = replace(usual, values=usual.values[:, self.group])
            yield from age_terms.birth_terms(births, usual, lasting, self._constants)

    def _mix(self, people: Floats, reference: Floats, ratios: Floats) -> Floats:
        """Each cell's share of the next step's people. A handful is filled out with the reference's ages."""
        mothers = self._constants.mothers
        usual = first_exposure(reference, mothers) * ratios
        usual = self._constants.few_persons * divide(usual, per_cell(totals(usual)))
        cells = first_exposure(people, mothers) * ratios[self.group] + usual[self.group]
        return divide(cells, per_cell(totals(cells)))

    def _mean(self, factors: Floats, people: Floats, reference: Floats) -> Floats:
        """The mean factor within each reference. Dividing by it makes the others lose what one area gains."""
        mothers, group_count = self._constants.mothers, len(self._parents)
        weights = first_exposure(people, mothers)
        if self._context.ordinary is not None and not self._is_pool:
            weights *= per_cell(self._context.ordinary[self.members])
        inside = sum_by_group(weights, self.group, group_count)
        outside = 0 if self._is_pool else np.maximum(first_exposure(reference, mothers) - inside, 0)
        return divide(sum_by_group(weights * factors, self.group, group_count) + outside, inside + outside, 1.0)

    def _references(self, ratios: Floats, spans: list[Span], births: Timeline | None) -> Iterator[Floats]:
        """The ratios of each reference, step by step."""
        if not self._is_pool:
            return (ratios[self._parents] for _ in count())
        sizes, survival = totals(self._history.base), self._survival
        by_step = (
            (
                self._of_reference(survival.projected[min(step, len(survival.projected)) - 1]),
                bool(sizes @ survival.held_at(step, self.members) >= sizes.sum() / 2),
            )
            for step in count(1)
        )
        past = self._of_reference(survival.observed[0])
        pool = Pool(self._reference, past, by_step, spans, births, self._context.national)
        return pool_ratios(pool, self._pool_constants)

    def _of_reference(self, schedules: Floats) -> Floats:
        """Each reference's survival. A pool's is the mean of its members'."""
        if not self._is_pool:
            return schedules[self._survival.rows[self._parents]]
        if len(schedules) == 1:
            return schedules
        weights = self._history.base_exposure(self._constants.mothers) + 1e-9
        return np.asarray(np.average(schedules[self._survival.rows[self.members]], 0, weights, keepdims=True))

    def _relative(self, schedules: Floats) -> Floats | float:
        """The members' survival over their reference's. Most districts simply share it."""
        rows = self._survival.rows
        shared = rows[self.members[0]] if self._is_pool else rows[self._parents][self.group]
        if (rows[self.members] == shared).all():
            return 1.0
        return divide(schedules[rows[self.members]], self._of_reference(schedules)[self.group], 1.0)

    def _relative_survival(self, step: int) -> Floats | float:
        return self._relative(self._survival.projected[min(step, len(self._survival.projected)) - 1])

    def _at_own_survival(self) -> History:
        """The history with each area's own mortality allowed for, so that what remains of its record is migration."""
        for exposures, schedules in zip(self._history.exposures, self._survival.observed, strict=True):
            exposures *= self._relative(schedules)
        return self._history

    def _spans(self) -> tuple[list[Span], list[Span], bool]:
        """The members' and the references' spans in the first series that counts most of the members' people."""
        if self._yearly is None:
            return [], [], True
        spans = self._yearly.of(self.members)
        references = [span.pooled() for span in spans] if self._is_pool else self._yearly.of(self._parents)
        return spans, references, self._yearly.is_own

    def _births(self) -> tuple[Timeline | None, Timeline | None]:
        """The members' and the references' births, if most of the members' people have them for every year."""
        births, sizes = self._context.births, totals(self._history.base)
        if births is None:
            return None, None
        values = births.values[:, self.members]
        years = np.isfinite(values) @ sizes > sizes.sum() / 2
        if not years.any():
            return None, None
        own = Timeline(births.begins[years], births.ends[years], values[years])
        if not self._is_pool:
            return own, replace(own, values=births.values[years][:, self._parents])
        return own, replace(own, values=own.values[:, np.isfinite(own.values).all(0)].sum(1, keepdims=True))


def _standard_survival(history: History, constants: Constants) -> Survival:
    schedule = standard_ratios(history.base.shape[-1], constants)[None, None]
    observed = np.repeat(schedule, len(history.lags), axis=0)
    return Survival(np.zeros(len(history.base), dtype=np.intp), observed, schedule, np.ones((1, 1), dtype=bool))


def _at_level(factors: Floats, mix: Floats, target: Floats, shape: Floats) -> Floats:
    """Moves each area's factors along `shape` until their mean, weighted by `mix`, is its target."""
    for _ in range(_NEWTON_STEPS):
        weighted = mix * factors
        mean = totals(weighted)
        shift = np.log(divide(target, mean, 1.0)) * divide(mean, totals(weighted * shape))
        factors = factors * np.exp(per_cell(np.clip(shift, -1, 1)) * shape)
    return factors


def _depths(areas: Areas, history: History, constants: Constants) -> Indices:
    """Zero for an area that is compared with all those of its level. One compared with its parent lies one below it.

    Wards and districts are compared with their parents, and so is a level that covers little of them.
    """
    has_parent = areas.parents >= 0
    follows_parent = has_parent & np.isin(areas.levels, ["ward", "district"])
    people = totals(history.exposures[0, ..., 1:])
    for level in np.unique(areas.levels):
        members = has_parent & (areas.levels == level)
        if people[members].sum() < constants.least_cover * people[np.unique(areas.parents[members])].sum():
            follows_parent |= members
    depths = np.zeros(len(follows_parent), dtype=np.intp)
    while not np.array_equal(deeper := np.where(follows_parent, depths[areas.parents] + 1, 0), depths):
        depths = deeper
    return depths


def tiers_of(history: History, areas: Areas, constants: Constants, context: Context) -> list[Tier]:
    """The tiers of all the areas that have no ratios on loan, each after those that it leans on."""
    depths = _depths(areas, history, constants)
    if context.loan is not None:
        depths[context.loan.areas] = -1
    return [
        Tier(
            np.flatnonzero((depths == depth) & (areas.levels == level)), history, areas, depth == 0, constants, context
        )
        for depth in np.unique(depths[depths >= 0])
        for level in np.unique(areas.levels[depths == depth])
    ]


def tier_ratios(tiers: list[Tier], shape: tuple[int, ...], steps: int, context: Context) -> Iterator[Floats]:
    """Every area's ratios, for one step after another."""
    ratios = np.empty(shape)
    sources = [(tier.members, tier.steps(ratios)) for tier in tiers]
    if context.loan is not None:
        sources.insert(0, (context.loan.areas, context.loan.steps))
    for _ in range(steps):
        for members, source in sources:
            ratios[members] = next(source)
        yield ratios.copy()


def recommended_ratios(
    history: History, areas: Areas, steps: int, constants: Constants, context: Context | None = None
) -> Iterator[Floats]:
    """Every area's ratios, for one step after another."""
    context = context or Context()
    return tier_ratios(tiers_of(history, areas, constants, context), history.base.shape, steps, context)
