"""Age vectors between the warehouse's tables and arrays by row, sex and age."""

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from suikei.stats.arrays import Floats

SEXES = ("male", "female")


def by_sex(rows: pa.Table, suffix: str = "") -> Floats:
    """The columns `male` and `female`, with this suffix. All their vectors have one length."""
    return np.stack([pc.list_flatten(rows[sex + suffix]).to_numpy().reshape(len(rows), -1) for sex in SEXES], axis=1)


def as_columns(values: Floats, suffix: str = "") -> dict[str, pa.Array]:
    offsets = np.arange(len(values) + 1, dtype=np.int32) * values.shape[-1]
    return {sex + suffix: pa.ListArray.from_arrays(offsets, values[:, at].ravel()) for at, sex in enumerate(SEXES)}
