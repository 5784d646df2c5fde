"""What the estimators share: the types of their arrays, and a division that tolerates empty cells."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Indices = NDArray[np.intp]
Mask = NDArray[np.bool_]


def divide(numerator: Floats | Indices, denominator: Floats | Indices, otherwise: Floats | float = 0.0) -> Floats:
    """The quotient, or `otherwise` where the denominator is not positive."""
    result = np.full(np.broadcast(numerator, denominator).shape, otherwise, dtype=float)
    return np.asarray(np.divide(numerator, denominator, out=result, where=denominator > 0))
