"""Parents that are only the sum of their children, when the children are not the same at both ends of a period."""

import numpy as np

from suikei.stats.arrays import Floats, Indices, Mask
from suikei.stats.forecast.history import sum_by_group, totals


def like_for_like(start: Floats, end: Floats, parents: Indices, is_summed: Mask) -> tuple[Floats, Floats]:
    """Both ends of a period, with each summed parent counting the same ground at both. NaN marks an area not counted.

    A child found at one end only was either carved out of its siblings, and then the plain sum is right, or left out
    of a file, and then the sum of the others is. The data do not say which, so the one that changes less is taken.
    """
    counted = np.isfinite(totals(start) + totals(end))
    one_end = np.isfinite(totals(start)) != np.isfinite(totals(end))
    start, end = start.copy(), end.copy()
    affected = np.unique(parents[one_end])
    while len(affected := affected[(affected >= 0) & (is_summed & counted)[affected]]):
        children = np.flatnonzero(counted & np.isin(parents, affected))
        if len(children):
            group = np.searchsorted(affected, parents[children])
            matched_start, matched_end = (sum_by_group(side[children], group, len(affected)) for side in (start, end))
            steadier = _change(matched_start, matched_end) < _change(start[affected], end[affected])
            steadier &= totals(matched_start) > 0
            start[affected[steadier]], end[affected[steadier]] = matched_start[steadier], matched_end[steadier]
        affected = np.unique(parents[affected])
    return start, end


def _change(start: Floats, end: Floats) -> Floats:
    return np.abs(np.log1p(totals(end)) - np.log1p(totals(start)))
