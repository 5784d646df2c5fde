"""Iterative proportional scaling of a table to the totals of its rows and of its columns."""

import numpy as np

from suikei.stats.arrays import Floats, Mask, divide


class NotConvergedError(ValueError):
    """The two margins were not both met in the rounds allowed."""


def scale_rows(seed: Floats, totals: Floats) -> Floats:
    """Each row's total, shared out in proportion to the seed."""
    return divide(totals[:, None] * seed, seed.sum(axis=1, keepdims=True))


def scale_to_margins(
    seed: Floats, row_totals: Floats, column_totals: Floats, counted: Mask, tolerance: float, max_rounds: int
) -> Floats:
    """Scale rows and columns in turn, until the `counted` rows miss no column's total by more than `tolerance`.

    The other rows follow the same factors. A column whose total is NaN is free, and the last total covers all the
    columns that are left.
    """
    margin_of = np.minimum(np.arange(seed.shape[1]), len(column_totals) - 1)
    wanted = np.isfinite(column_totals)
    for _ in range(max_rounds):
        table = scale_rows(seed, row_totals)
        sums = np.bincount(margin_of, table[counted].sum(axis=0)).astype(np.float64)
        if np.all(np.abs(sums - column_totals)[wanted] <= tolerance):
            return table
        seed = table * np.where(wanted, divide(np.maximum(column_totals, 0), sums, 1), 1)[margin_of]
    raise NotConvergedError(f"did not converge in {max_rounds} rounds")
