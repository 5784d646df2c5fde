"""The two candidates for a small area's prior: group A, of similar level, and group B, its nearest neighbours."""

from typing import NamedTuple

import numpy as np
from scipy.spatial import KDTree

from suikei.stats.arrays import Floats, Indices


class LevelGroups(NamedTuple):
    """Groups from the lowest level to the highest, and how the search ended.

    - `small_pool`: the whole pool is under the threshold, and is one group.
    - `last_group`: between once and twice the threshold remained, and is one group.
    - `overlap`: the groups gathered from the two ends overlapped, so all that remained is one group.
    - `remainder_joined`: less than the threshold remained, and joined the group nearest in level.
    - `exhausted`: nothing remained.
    """

    groups: list[Indices]
    ending: str


def level_groups(effects: Floats, population: Floats, threshold: float) -> LevelGroups:
    """Group A: from each end of the ranking, gather areas until they exceed the threshold; set them aside; repeat."""
    rest = np.argsort(effects, kind="stable")
    low: list[Indices] = []
    high: list[Indices] = []
    while len(rest) and population[rest].sum() >= 2 * threshold:
        from_low, from_high = (
            int(np.searchsorted(np.cumsum(population[order]), threshold, side="right")) + 1
            for order in (rest, rest[::-1])
        )
        if from_low + from_high > len(rest):
            return LevelGroups([*low, rest, *reversed(high)], "overlap")
        low.append(rest[:from_low])
        high.append(rest[-from_high:])
        rest = rest[from_low:-from_high]

    if not len(rest):
        return LevelGroups([*low, *reversed(high)], "exhausted")
    if population[rest].sum() >= threshold:
        return LevelGroups([*low, rest, *reversed(high)], "last_group")
    if not low:
        return LevelGroups([rest], "small_pool")

    def level(group: Indices) -> float:
        return float(np.average(effects[group], weights=population[group] if population[group].any() else None))

    if level(rest) - level(low[-1]) <= level(high[-1]) - level(rest):
        low[-1] = np.concatenate([low[-1], rest])
    else:
        high[-1] = np.concatenate([rest, high[-1]])
    return LevelGroups([*low, *reversed(high)], "remainder_joined")


def neighbour_groups(points: Floats, population: Floats, areas: Indices, threshold: float) -> dict[int, Indices]:
    """Group B of each of `areas`: itself, then its neighbours from the nearest on, until they reach the threshold.

    An area without coordinates has no group and is in none. If all together fall short, all are the group.
    """
    is_located = np.isfinite(points.sum(axis=1))
    located, waiting = np.flatnonzero(is_located), areas[is_located[areas]]
    if len(located) < 2:
        return {}
    tree = KDTree(points[located])
    groups: dict[int, Indices] = {}
    count = 8
    while len(waiting):
        count = min(2 * count, len(located))
        distances, found = map(np.asarray, tree.query(points[waiting], count))
        for area, distance, near in zip(waiting.tolist(), distances, located[found], strict=True):
            ranked = near[np.lexsort((near, distance))]
            members = np.concatenate([[area], ranked[ranked != area]])
            size = int(np.searchsorted(np.cumsum(population[members]), threshold)) + 1
            if size <= len(members) or count == len(located):
                groups[area] = members[:size]
        waiting = waiting[[area not in groups for area in waiting.tolist()]]
    return dict(sorted(groups.items()))
