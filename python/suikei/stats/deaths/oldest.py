"""Table 4 of Suga and others (2020): splitting each area's open group, for one sex on one date."""

from dataclasses import dataclass

import numpy as np

from suikei.stats.arrays import Floats, Indices, Mask
from suikei.stats.margins import scale_rows, scale_to_margins


@dataclass(frozen=True)
class Published:
    """Areas' people by age group. Each area's `open_group` holds all its older people, and the cells above are 0."""

    people: Floats
    open_group: Indices

    @property
    def is_unknown(self) -> Mask:
        return np.arange(self.people.shape[1]) >= self.open_group[:, None]

    @property
    def known(self) -> Floats:
        return np.where(self.is_unknown, 0, self.people)

    @property
    def open_totals(self) -> Floats:
        return self.people[np.arange(len(self.people)), self.open_group]


class MarginsDifferError(ValueError):
    """The nation and its areas have different numbers of old people."""


def survivors(people: Floats, ratios: Floats) -> Floats:
    """Step 1: the people one period on, at the nation's survival ratios and without migration."""
    aged = np.zeros_like(people)
    aged[:, 1:] = people[:, :-1]
    aged[:, -1] += people[:, -1]
    return aged * ratios


def split_to_areas(published: Published, expected: Floats) -> Floats:
    """Step 3 alone: each area's open group, shared out as the expected people are."""
    return published.known + scale_rows(expected * published.is_unknown, published.open_totals)


def national_totals(published: Published, nation: int, parts: Mask, slack: float) -> Floats | None:
    """What the parts must add up to by age group, NaN where they are already known. None if the nation adds nothing.

    Both margins can only hold if they have the same sum. The nation's gives way by as much as rounding explains: a
    person an area, and the share `slack`.
    """
    first, last = published.open_group[parts].min(), published.open_group[nation]
    of_nation, of_areas = published.people[nation, first:].sum(), published.people[parts, first:].sum()
    if last <= first or (of_nation == 0 and of_areas <= parts.sum()):
        return None
    if abs(of_areas - of_nation) > parts.sum() + slack * of_nation:
        raise MarginsDifferError(f"the areas' open groups have {of_areas:.0f} people and the nation {of_nation:.0f}")
    return np.append(np.full(first, np.nan), published.people[nation, first : last + 1] * of_areas / of_nation)


def split_to_both(
    published: Published, expected: Floats, totals: Floats, parts: Mask, tolerance: float, max_rounds: int
) -> Floats:
    """Steps 2 and 3 in turn, until the nation's totals by age and each area's open group both hold."""
    known = published.known
    left = totals - np.add.reduceat(known[parts].sum(axis=0), np.arange(len(totals)))
    seed, allowed = expected * published.is_unknown, tolerance * np.nansum(totals)
    return known + scale_to_margins(seed, published.open_totals, left, parts, allowed, max_rounds)
