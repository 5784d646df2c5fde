"""Limits that keep any place from growing for ever."""

import numpy as np

from suikei.stats.arrays import Floats, divide
from suikei.stats.forecast.constants import Constants
from suikei.stats.forecast.history import FEMALE, per_cell
from suikei.stats.forecast.schedule import standard_ratios


def reproduction(ratios: Floats, mothers: slice) -> Floats:
    """Girls aged 0-4 that each girl aged 0-4 leads to, migration included. Above one, the area grows for ever."""
    return np.cumprod(ratios[:, FEMALE, : mothers.stop], axis=1)[:, mothers].sum(1)


def bounded(ratios: Floats, step: int, constants: Constants, survival: Floats | None = None) -> Floats:
    """Phases out reproduction above one and an open group that outlives all mortality. Both shrink geometrically."""
    ratios = np.minimum(ratios, constants.largest_ratio)
    kept = constants.growth_fade ** (step - 1)

    survival = standard_ratios(ratios.shape[-1], constants) if survival is None else survival
    ceiling = survival[..., -1] ** constants.open_group_hazard
    ratios[..., -1] -= (1 - kept) * np.maximum(ratios[..., -1] - ceiling, 0)

    if kept == 1:
        return ratios
    mothers = constants.mothers
    growing = np.flatnonzero(reproduction(ratios, mothers) > 1)
    cells = ratios[growing]
    now = reproduction(cells, mothers)
    allowed = now**kept
    # Net in-migration gives way first, and fertility only for what is left.
    inflow = np.ones_like(cells)
    inflow[..., 1 : mothers.stop] = np.maximum(cells[..., 1 : mothers.stop], 1)
    cut = divide(np.log(now / allowed), np.log(now / reproduction(cells / inflow, mothers)))
    cells /= inflow ** per_cell(np.minimum(cut, 1))
    cells[..., 0] *= np.minimum(allowed / reproduction(cells, mothers), 1)[:, None]
    ratios[growing] = cells
    return ratios
