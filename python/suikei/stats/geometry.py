"""Coordinates as points in space, so that a k-d tree finds neighbours."""

import numpy as np
from numpy.typing import ArrayLike

from suikei.stats.arrays import Floats

EARTH_RADIUS_KM = 6371.0


def to_points(latitude: ArrayLike, longitude: ArrayLike) -> Floats:
    """One row of x, y, z in km per place; NaN where a coordinate is missing.

    The straight line between two points orders them as the great circle does, and is 0.1% shorter at 1,000 km.
    """
    north, east = np.radians(np.asarray(latitude, dtype=float)), np.radians(np.asarray(longitude, dtype=float))
    return EARTH_RADIUS_KM * np.column_stack(
        [np.cos(north) * np.cos(east), np.cos(north) * np.sin(east), np.sin(north)]
    )
