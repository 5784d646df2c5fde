"""The future ratios of a pool, which has nothing above it to lean on: the nation, or all the areas of a level."""

from collections.abc import Iterator
from dataclasses import dataclass, replace
from itertools import count

import numpy as np

from suikei.stats.arrays import Floats, divide
from suikei.stats.forecast.births import first_children, mothers_weight
from suikei.stats.forecast.constants import Constants
from suikei.stats.forecast.context import NationalProjection
from suikei.stats.forecast.history import FEMALE, GROUP_WIDTH, History, advance, ages, totals
from suikei.stats.forecast.profile import mobility
from suikei.stats.forecast.recent import Span, Timeline, timeline
from suikei.stats.forecast.schedule import current_ratios, improved


@dataclass(frozen=True)
class Pool:
    """The evidence on a pool. Its arrays have one area."""

    history: History
    past_survival: Floats
    """In its latest period."""
    survival: Iterator[tuple[Floats, bool]]
    """In each step, with whether that only repeats an earlier schedule."""
    spans: list[Span]
    births: Timeline | None
    national: NationalProjection | None


def pool_ratios(pool: Pool, constants: Constants) -> Iterator[Floats]:
    """The ratios of step 1, 2 and so on. Each step's follow from those before."""
    history, people, mothers = pool.history, pool.history.base, constants.mothers
    survival, is_held = next(pool.survival)
    ratios = _with_survival(_present(pool, constants), survival, pool.past_survival, is_held, 1, history, constants)
    later = advance(people, ratios, mothers)
    factor, trend = first_children(history, later, pool.births, pool.spans, constants)
    ratios[..., 0] *= factor * mothers_weight(later, constants) / mothers_weight(people, constants)

    shape = mobility(people.shape[-1], constants)
    for step, level in enumerate(_levels(pool, advance(people, ratios, mothers), constants), start=2):
        later = advance(people, ratios, mothers)
        shifted = ratios * np.exp(level * shape * divide(totals(later), totals(later * shape)))
        yield shifted
        people, before, (survival, is_held) = advance(people, shifted, mothers), survival, next(pool.survival)
        by_tables = _with_survival(ratios, survival, before, is_held, step, history, constants)
        if pool.national is None:
            ratios, later = by_tables, advance(people, by_tables, mothers)
            ratios[..., 0] *= trend * mothers_weight(later, constants) / mothers_weight(people, constants)
            trend = 1.0
        else:
            official = _with_national(ratios, pool.national, step, float(history.base.sum()), constants)
            ratios = official + (not is_held) * _elderly(people.shape[-1], constants) * (by_tables - official)


def _present(pool: Pool, constants: Constants) -> Floats:
    """The latest ratios, with some weight on the period before: one period's migration and count are partly chance."""
    history, persons = pool.history, constants.latest_persons
    ratios = current_ratios(history, constants, pool.past_survival)
    if (index := history.period_before()) is not None:
        outcomes, exposures = history.outcomes[index], history.exposures[index]
        before = improved(divide(outcomes, exposures), history.lags[index], constants)
        weight = constants.pool_reversion * exposures / (exposures + persons)
        ratios[..., 1:-1] += (weight * (before - ratios))[..., 1:-1]
    if history.staleness:
        children = history.base[..., 0].sum() * np.array([constants.boys_share, 1 - constants.boys_share])
        women = history.base[:, FEMALE, constants.mothers].sum()
        ratios[..., 0] = (children + persons * ratios[..., 0]) / (women + persons)
    return ratios


def _elderly(group_count: int, constants: Constants) -> Floats:
    """From 0 at the ages where ratios are mostly migration to 1 where they are mostly survival."""
    return np.interp(ages(group_count), constants.elderly_ages, [0, 1])


def _with_survival(
    ratios: Floats, survival: Floats, before: Floats, is_held: bool, step: int, history: History, constants: Constants
) -> Floats:
    """Survival moves as the life tables do, and without them by the usual gain. Migration is what remains."""
    if is_held:
        gains = 1 + history.staleness if step == 1 else constants.survival_gain_fade ** (step - 1)
        return improved(ratios, gains, constants)
    migration = divide(ratios, before, 1.0)
    if step > 1:
        # What the elderly of a whole pool seem to gain or lose is mostly the gap between counts and tables.
        migration **= 1 - (1 - constants.long_run_fade) * _elderly(ratios.shape[-1], constants)
    return migration * survival


def _with_national(
    ratios: Floats, national: NationalProjection, step: int, people: float, constants: Constants
) -> Floats:
    """Any pool's ratios move as the official ones do. The nation's own gap to them also closes."""
    gap = divide(ratios, national.ratios[step - 2], 1.0)
    is_nation = people >= constants.national_cover * national.people
    return np.asarray(national.ratios[step - 1] * gap ** (constants.long_run_fade if is_nation else 1))


def _levels(pool: Pool, projected: Floats, constants: Constants) -> Iterator[float]:
    """By what share each step's total moves, because the latest years ran ahead of the ratios or behind them."""
    history = pool.history
    started, ended = history.exposures[0, ..., 1:].sum(), history.outcomes[0].sum()
    if not pool.spans or min(started, ended, history.base.sum(), projected.sum()) <= 0:
        yield from (0.0 for _ in count())
    growth = [divide(totals(span.end - span.start) / span.steps, totals(span.start), np.nan) for span in pool.spans]
    changes = timeline(pool.spans, np.array(growth))
    # As a population ages its growth slows anyway, in a line from the latest period to the first step.
    past, future = np.log(ended / started), np.log(projected.sum() / history.base.sum())
    elapsed = ((changes.begins + changes.ends) / 2 / GROUP_WIDTH + 0.5 + history.staleness) / (1 + history.staleness)
    surprise = changes.values - (past + (future - past) * elapsed)[:, None]
    changes = replace(changes, values=np.clip(surprise, -constants.level_limit, constants.level_limit))
    # Over the years of the latest period, any gap lies in who is counted.
    usual = changes.mean(changes.before) * max(1 - history.staleness, 0)
    belief = history.base.sum() / (history.base.sum() + constants.momentum_population)
    level = constants.pool_momentum_effect * belief * changes.beyond(usual, changes.lately(constants))
    for step in count(1):
        yield (level + constants.counted_weight * changes.beyond(usual + level, changes.during(step))).item()
        level = level * constants.later_momentum
