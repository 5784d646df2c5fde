"""From the warehouse's tables to arrays, and back to rows."""

import pyarrow as pa
import pyarrow.compute as pc

from suikei.stats.forecast.history import GROUP_WIDTH
from suikei.stats.yearly.graduation import graduate
from suikei.stats.yearly.vectors import SEXES, as_columns, by_sex


def graduated_vectors(vectors: pa.Table) -> pa.Table:
    """The same rows, with `male` and `female` in single ages."""
    lengths = pc.list_value_length(vectors["male"])
    tables = []
    for length in lengths.unique():
        rows = vectors.filter(pc.equal(lengths, length))
        keys = rows.drop_columns(SEXES)
        columns = dict(zip(keys.column_names, keys.columns, strict=True))
        tables.append(pa.table(columns | as_columns(graduate(by_sex(rows), GROUP_WIDTH))))
    return pa.concat_tables(tables)
