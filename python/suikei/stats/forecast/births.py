"""A pool's children of the first step, from its registered births or else from its counts of children."""

from dataclasses import replace

import numpy as np

from suikei.stats.arrays import Floats, divide
from suikei.stats.forecast.constants import Constants
from suikei.stats.forecast.history import FEMALE, GROUP_WIDTH, History, between
from suikei.stats.forecast.recent import Span, Timeline, timeline

_FIRST_MOTHERS = between(20).start
_LEAST_COVER = 0.5


def _likely_mothers(people: Floats, constants: Constants) -> float:
    women = people[0, FEMALE, _FIRST_MOTHERS:-1][: len(constants.mothers_weights)]
    return float(women @ constants.mothers_weights[: len(women)])


def mothers_weight(people: Floats, constants: Constants) -> float:
    """How near a pool's women are to the ages at which most have small children. A few women count as usual."""
    usual = np.mean(constants.mothers_weights[:-1])
    women = people[0, FEMALE, constants.mothers].sum()
    return float(
        (_likely_mothers(people, constants) + constants.latest_persons * usual) / (women + constants.latest_persons)
    )


def first_children(
    history: History, projected: Floats, births: Timeline | None, spans: list[Span], constants: Constants
) -> tuple[float, float]:
    """Factors on the children that constant fertility gives: for the first step, and a further one for the second.

    Births are compared with those of the five years before the base date, never with the children counted.
    """
    base, few = history.base, constants.few_persons
    drift = np.log((_likely_mothers(projected, constants) + few) / (_likely_mothers(base, constants) + few))
    drift /= GROUP_WIDTH
    yearly_children = base[..., 0].sum() / GROUP_WIDTH
    belief = yearly_children / (yearly_children + constants.trend_births)
    if births is not None and births.before.sum() >= _LEAST_COVER and births.mean(births.before).item() > 0:
        change, trend = _from_births(births, drift, constants)
    elif spans:
        growth = [np.log((span.end[..., 0].sum(-1) + few) / (span.start[..., 0].sum(-1) + few)) for span in spans]
        children = timeline(spans, np.array(growth) / np.array([[span.ends - span.begins] for span in spans]))
        trend = constants.child_trend * children.beyond(drift, children.lately(constants)).item()
        change = trend * GROUP_WIDTH
    elif (index := history.period_before()) is not None and history.exposures[[0, index], ..., 0].all():
        ends = history.outcomes[0], history.outcomes[index]
        latest, before = (np.log((end[..., 0].sum() + few) / (_likely_mothers(end, constants) + few)) for end in ends)
        change, trend = constants.period_trend * (latest - before), 0.0
    else:
        return 1.0, 1.0
    return float(np.exp(belief * change)), float(np.exp(belief * trend * GROUP_WIDTH / 2))


def _from_births(births: Timeline, drift: float, constants: Constants) -> tuple[float, float]:
    """The log change of births per woman from the last five years to the next, and the yearly trend that goes on."""
    middles = ((births.begins + births.ends) / 2)[:, None]
    fertility = replace(births, values=np.log(births.values + 1) - drift * middles)
    times, weights = replace(births, values=middles + 0 * births.values), births.lately(constants)
    centre, level = times.mean(weights), fertility.mean(weights)
    spread = weights * (middles - centre)
    slope = divide(fertility.beyond(level, spread), times.beyond(centre, spread))
    last = middles[np.isfinite(births.values)].max()
    trend = constants.birth_trend * slope

    counted = births.during(1)
    rest = max(1 - counted.sum(), 0)
    ahead = GROUP_WIDTH * (1 - rest / 2) - last
    future = fertility.beyond(0, counted) + rest * (level + slope * (last - centre) + trend * ahead)
    return (future - fertility.mean(births.before)).item(), trend.item()
