"""Keeps a district's one-off change, such as a new estate or a demolition, out of the trend of the areas above it."""

import numpy as np
from numpy.typing import NDArray

from suikei.stats.arrays import Floats, Indices, Mask, divide
from suikei.stats.forecast.constants import Constants
from suikei.stats.forecast.history import per_cell, sum_by_group, totals


def without_events(
    start: Floats, end: Floats, parents: Indices, levels: NDArray[np.str_], constants: Constants
) -> tuple[Floats, Floats, Floats]:
    """Both ends of a period with the events taken out of every area above them, and the share of each area taken out.

    NaN marks an area not counted. What a parent holds beyond its districts counted at both ends is one more
    candidate, since a district that is carved out of others is as sudden as their loss.
    """
    before, after = totals(start), totals(end)
    is_counted = np.isfinite(before + after)
    has_parent = (levels == "district") & (parents >= 0) & is_counted[parents]
    # An area with districts of its own loses their events instead.
    districts = np.flatnonzero(has_parent & is_counted & ~np.isin(np.arange(len(parents)), parents))
    taken = np.zeros(len(parents))
    if not len(districts):
        return start, end, taken

    families, group = np.unique(parents[districts], return_inverse=True)
    change = _change(before[districts], after[districts], constants)
    typical = np.clip(_median(change, before[districts], group), -constants.usual_change, constants.usual_change)
    share = _event_share(change - typical[group], constants)
    # Where estates go up all the time, they are part of the trend.
    town = np.unique(_tops(parents, np.isin(levels, ["district", "ward"]))[families], return_inverse=True)[1]
    sizes = share * np.abs(after - before)[districts]
    count = divide(np.bincount(town[group], sizes) ** 2, np.bincount(town[group], sizes**2))
    one_off = 1 - constants.estate_recurrence * (count**2 / (count**2 + constants.common_estates**2))[town]
    # Where most of a steady parent seems an event, its districts were redrawn, and it would be left without a past.
    is_steady = np.abs(_change(before[families], after[families], constants)) < constants.usual_change
    one_off[is_steady & (np.bincount(group, share * before[districts]) > before[families] / 2)] = 0
    taken[districts] = share * one_off[group]

    events, rests = [], []
    siblings = np.flatnonzero(is_counted & np.isin(parents, families))
    for side in (start, end):
        events.append(sum_by_group(side[districts] * per_cell(taken[districts]), group, len(families)))
        counted = sum_by_group(side[siblings], np.searchsorted(families, parents[siblings]), len(families))
        rests.append(np.maximum(side[families] - counted, 0))
    left = [totals(side[families] - event) for side, event in zip((start, end), events, strict=True)]
    rest = [totals(side) for side in rests]
    with_rest = np.abs(_change(left[0], left[1], constants) - typical)
    without_rest = np.abs(_change(left[0] - rest[0], left[1] - rest[1], constants) - typical)
    rest_share = _event_share(_change(rest[0], rest[1], constants) - typical, constants) * (without_rest < with_rest)
    rest_share *= one_off

    cleaned = [
        _taken_from(side, event + per_cell(rest_share) * other, families, parents)
        for side, event, other in zip((start, end), events, rests, strict=True)
    ]
    # A newcomer is part of its parent's period only as far as that period's end holds it.
    newcomers = np.flatnonzero(np.isin(parents, families) & np.isfinite(after) & ~is_counted)
    home = np.searchsorted(families, parents[newcomers])
    held = divide(rest[1] * (1 - rest_share), np.bincount(home, after[newcomers], len(families)).astype(float))
    taken[newcomers] = 1 - np.minimum(held, 1)[home]
    return cleaned[0], cleaned[1], taken


def without_shares(people: Floats, taken: Floats, parents: Indices) -> Floats:
    """The people, with a share of some areas taken out of every area above them."""
    areas = np.flatnonzero(taken)
    return _taken_from(people, np.nan_to_num(people[areas]) * per_cell(taken[areas]), parents[areas], parents)


def _taken_from(people: Floats, amounts: Floats, areas: Indices, parents: Indices) -> Floats:
    """Subtracts each amount from its area and from all the areas above that."""
    people = people.copy()
    while len(areas):
        np.subtract.at(people, areas, amounts)
        amounts, areas = amounts[parents[areas] >= 0], parents[areas][parents[areas] >= 0]
    return np.maximum(people, 0, out=people)


def _change(before: Floats, after: Floats, constants: Constants) -> Floats:
    before, after = np.maximum(before, 0), np.maximum(after, 0)
    return np.log((after + constants.estate_persons) / (before + constants.estate_persons))


def _event_share(excess: Floats, constants: Constants) -> Floats:
    return np.clip(np.abs(excess) / constants.estate_change - 1, 0, 1)


def _median(values: Floats, weights: Floats, group: Indices) -> Floats:
    """The weighted median of each group."""
    order = np.lexsort((values, group))
    weights = weights + 1
    by_group = np.bincount(group, weights)
    return values[order][np.searchsorted(np.cumsum(weights[order]), np.cumsum(by_group) - by_group / 2)]


def _tops(parents: Indices, is_part: Mask) -> Indices:
    """For each area, the nearest at or above it that is no part of a town."""
    tops = np.arange(len(parents))
    while (climbs := is_part[tops] & (parents[tops] >= 0)).any():
        tops[climbs] = parents[tops[climbs]]
    return tops
