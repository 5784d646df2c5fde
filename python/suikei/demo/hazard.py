"""The simulated country's mortality: a Gompertz-Makeham hazard near Japan's, which improves year by year."""

import numpy as np
from numpy.typing import ArrayLike

from suikei.stats.arrays import Floats

# Male, then female: a year's deaths per head at age 80 in 2015, and their growth with age.
_HAZARD_AT_80 = np.array([0.048, 0.023])
_AGEING_RATE = np.array([0.102, 0.118])
_BACKGROUND_HAZARD = 0.0002
_YEARLY_IMPROVEMENT = 0.012


def cumulative_hazard(is_female: ArrayLike, age: ArrayLike, year: ArrayLike, years: ArrayLike) -> Floats:
    """The hazard integrated over `years`, for someone of exactly `age` at the start of `year`. Arrays broadcast."""
    sex, years = np.asarray(is_female, dtype=int), np.asarray(years, dtype=float)
    slope = _AGEING_RATE[sex]
    at_start = _HAZARD_AT_80[sex] * np.exp(slope * (np.asarray(age, dtype=float) - 80))
    trend = np.exp(-_YEARLY_IMPROVEMENT * (np.asarray(year, dtype=float) + years / 2 - 2015))
    return np.asarray(trend * (at_start * np.expm1(slope * years) / slope + _BACKGROUND_HAZARD * years))
