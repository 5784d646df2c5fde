"""From the warehouse's tables to arrays by row, sex and age, and back to rows."""

from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from suikei.stats.arrays import Floats
from suikei.stats.yearly.pooling import FIRST_YEARS, YEARS_REMEMBERED, Constants, Record, pooled_ratios

_SEXES = ("male", "female")
_GROUP_WIDTH = 5
_DAYS_PER_YEAR = 365.25


def graduated_vectors(vectors: pa.Table) -> pa.Table:
    """The same rows, with `male` and `female` in single ages."""
    from suikei.stats.yearly.graduation import graduate

    tables = []
    for rows in _by_length(vectors, "male"):
        columns = dict(zip(rows.column_names, rows.columns, strict=True))
        tables.append(pa.table(columns | _as_columns(graduate(_by_sex(rows), _GROUP_WIDTH))))
    return pa.concat_tables(tables)


def pooled_assumptions(
    runs: pa.Table, bases: pa.Table, transitions: pa.Table, areas: pa.Table, settings: Mapping[str, Any]
) -> pa.Table:
    """One row per run, area and set of ratios.

    runs: series, base_date, method, top_age, steps, male_survival, female_survival.
    bases: series, base_date, area_code, male, female.
    transitions: series, period_end, area_code, and each sex's exposed and reached.
    areas: area_code, parent_code.
    """
    boys = settings["sex_ratio_at_birth"] / (settings["sex_ratio_at_birth"] + 100)
    return pa.concat_tables(
        rows for run in runs.to_pylist() for rows in _run_rows(run, bases, transitions, areas, boys)
    )


def _run_rows(
    run: Mapping[str, Any], bases: pa.Table, transitions: pa.Table, areas: pa.Table, boys: float
) -> Iterator[pa.Table]:
    # These two filters are all that the estimate sees, so nothing after the base date can reach it.
    in_series = pc.field("series") == run["series"]
    base = bases.filter(in_series & (pc.field("base_date") == run["base_date"])).sort_by("area_code")
    known = transitions.filter(in_series & (pc.field("period_end") <= run["base_date"]))

    codes = base["area_code"].combine_chunks()
    parent_codes = areas["parent_code"].take(pc.index_in(codes, areas["area_code"]))
    parents = pc.index_in(parent_codes, codes).fill_null(-1).to_numpy().astype(np.intp)
    standard = np.array([run[f"{sex}_survival"] for sex in _SEXES])
    standard[:, 0] = boys, 1 - boys
    ratios = pooled_ratios(_by_sex(base), _record(run, known, codes), parents, standard, Constants())

    last_years = [year - 1 for year in FIRST_YEARS[1:]] + [run["steps"]]
    for first, last, in_span in zip(FIRST_YEARS, last_years, ratios, strict=True):
        if first <= run["steps"]:
            steps = {"first_step": first, "last_step": min(last, run["steps"])}
            yield pa.table(
                {name: base[name] for name in ("series", "base_date", "method", "area_code")}
                | {name: np.full(len(base), step, np.int32) for name, step in steps.items()}
                | _as_columns(in_span, "_ratios")
            )


def _record(run: Mapping[str, Any], transitions: pa.Table, codes: pa.Array) -> Record:
    """The latest periods in the run's ages. One with a lower open group informs only the ages below it."""
    ends = sorted(transitions["period_end"].unique().to_pylist(), reverse=True)[:YEARS_REMEMBERED]
    age_count = run["top_age"] + 1
    exposed, reached = np.zeros((2, len(ends), len(codes), len(_SEXES), age_count))
    for period, end in enumerate(ends):
        in_period = transitions.filter((pc.field("period_end") == end) & pc.field("area_code").isin(codes))
        for rows in _by_length(in_period, "male_exposed"):
            areas = pc.index_in(rows["area_code"], codes).to_numpy()
            for cells, given in ((exposed, _by_sex(rows, "_exposed")), (reached, _by_sex(rows, "_reached"))):
                closed = min(given.shape[-1], age_count) - 1
                cells[period, areas, :, :closed] = given[..., :closed]
                if given.shape[-1] >= age_count:
                    cells[period, areas, :, -1] = given[..., closed:].sum(axis=-1)
    return Record(exposed, reached, np.array([(run["base_date"] - end).days / _DAYS_PER_YEAR for end in ends]))


def _by_length(rows: pa.Table, vector: str) -> Iterator[pa.Table]:
    lengths = pc.list_value_length(rows[vector])
    distinct = lengths.unique()
    return (rows if len(distinct) == 1 else rows.filter(pc.equal(lengths, length)) for length in distinct)


def _by_sex(rows: pa.Table, suffix: str = "") -> Floats:
    return np.stack([pc.list_flatten(rows[sex + suffix]).to_numpy().reshape(len(rows), -1) for sex in _SEXES], axis=1)


def _as_columns(values: Floats, suffix: str = "") -> dict[str, pa.Array]:
    offsets = np.arange(len(values) + 1, dtype=np.int32) * values.shape[-1]
    return {sex + suffix: pa.ListArray.from_arrays(offsets, values[:, at].ravel()) for at, sex in enumerate(_SEXES)}
