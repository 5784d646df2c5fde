"""The terms of Suga's (2024) Poisson models.

    log deaths = log exposure + level + period + sex + age + sex × age

A level is a municipality or a set of them. Period is a line in the year or one category per period.
"""

from dataclasses import dataclass
from functools import lru_cache
from typing import Self

import numpy as np
import pandas as pd

from suikei.stats.arrays import Floats, Indices
from suikei.stats.mortality.panel import OPEN_GROUP

PERIOD_FORMS = ("line", "categories")
SPAN_TERM = "group_b:span"
_YEAR_ZERO = 2000


@dataclass(frozen=True)
class Grid:
    """The periods and cells that a set of models shares. The last period is the span."""

    periods: tuple[str, ...]
    years: tuple[int, ...]
    sexes: tuple[str, ...]
    ages: tuple[str, ...]

    @classmethod
    def from_frames(cls, periods: pd.DataFrame, cells: pd.DataFrame) -> Self:
        starts, ends = periods["period_start"], periods["period_end"]
        ages = zip(cells["age_from"].astype(int), cells["age_to"], strict=True)
        return cls(
            periods=tuple(f"{start:%Y-%m-%d}/{end:%Y-%m-%d}" for start, end in zip(starts, ends, strict=True)),
            years=tuple((ends - pd.Timedelta(days=1)).dt.year - _YEAR_ZERO),
            sexes=tuple(cells["sex"]),
            ages=tuple(f"{low}+" if high == OPEN_GROUP else f"{low}-{high}" for low, high in ages),
        )


@dataclass(frozen=True)
class PoissonModel:
    """Deaths and exposure by row, period and cell. Row r has the level `level_names[levels[r]]`.

    With `has_span_term`, the second of two levels gets an effect of its own in the span.
    """

    deaths: Floats
    exposure: Floats
    levels: Indices
    level_names: tuple[str, ...]
    has_span_term: bool = False


@dataclass(frozen=True)
class Design:
    """The terms beside the levels: `by_cell` is cell × term, `by_period` is level × period × term."""

    terms: tuple[str, ...]
    by_cell: Floats
    by_period: Floats

    def matrix(self) -> Floats:
        """The ordinary design matrix, a row per level, period and cell: intercept, levels, then the terms."""
        levels, periods, _ = self.by_period.shape
        level, period, cell = np.indices((levels, periods, len(self.by_cell))).reshape(3, -1)
        dummies = level[:, None] == np.arange(1, levels)
        return np.column_stack([np.ones(len(level)), dummies, self.by_cell[cell], self.by_period[level, period]])


@lru_cache(maxsize=512)
def design(grid: Grid, form: str, levels: int, periods: tuple[int, ...], cells: tuple[int, ...], span: bool) -> Design:
    """The design on some of the grid's periods and cells. Males, the first age and the first period are the base."""
    is_female = np.array([grid.sexes[cell] == "female" for cell in cells], dtype=float)
    age = np.array([grid.ages[cell] for cell in cells])
    older = sorted(set(age), key=lambda label: (int(label.rstrip("+").split("-")[0]), label))[1:]
    cell_terms = _independent(
        {"female": is_female}
        | {f"age {label}": (age == label) * 1.0 for label in older}
        | {f"female:age {label}": (age == label) * is_female for label in older},
        len(cells),
    )

    if form == "line":
        candidates = {"year": np.array([grid.years[period] for period in periods], dtype=float)}
    else:
        candidates = {f"period {grid.periods[period]}": np.equal(periods, period) * 1.0 for period in periods[1:]}
    in_span = np.equal(periods, len(grid.periods) - 1) * 1.0
    has_span_term = span and levels == 2 and len(periods) > 1 and in_span.any()
    if has_span_term:
        # Without its main effect beside the line, the interaction would take up a shock that both groups share.
        candidates["span"] = in_span
    period_terms = {name: np.tile(term, (levels, 1)) for name, term in _independent(candidates, len(periods)).items()}
    if has_span_term:
        period_terms[SPAN_TERM] = np.outer([0.0, 1.0], in_span)

    return Design(
        terms=(*cell_terms, *period_terms),
        by_cell=_side_by_side(cell_terms, (len(cells),)),
        by_period=_side_by_side(period_terms, (levels, len(periods))),
    )


def _independent(candidates: dict[str, Floats], size: int) -> dict[str, Floats]:
    """Those terms that the intercept and the terms before them do not already account for."""
    kept: dict[str, Floats] = {}
    for name, term in candidates.items():
        if np.linalg.matrix_rank(np.array([np.ones(size), *kept.values(), term])) == len(kept) + 2:
            kept[name] = term
    return kept


def _side_by_side(terms: dict[str, Floats], shape: tuple[int, ...]) -> Floats:
    return np.stack(list(terms.values()), axis=-1) if terms else np.zeros((*shape, 0))
