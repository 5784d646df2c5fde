"""From the warehouse's tables to arrays, and from ratios back to rows."""

import datetime as dt
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from suikei.stats.arrays import Floats, Mask
from suikei.stats.forecast.constants import Constants
from suikei.stats.forecast.history import FEMALE, GROUP_WIDTH, MALE, History, Period, history_of
from suikei.stats.forecast.parents import like_for_like
from suikei.stats.forecast.tiers import Areas, recommended_ratios
from suikei.stats.geometry import to_points

SCHEMA = pa.schema(
    {
        "series": pa.string(),
        "base_date": pa.date32(),
        "area_code": pa.string(),
        "first_step": pa.int32(),
        "last_step": pa.int32(),
        "male_ratios": pa.list_(pa.float64()),
        "female_ratios": pa.list_(pa.float64()),
        "mother_age_from": pa.int32(),
        "mother_age_to": pa.int32(),
    }
)
_DAYS_PER_STEP = 365.25 * GROUP_WIDTH


def recommended_assumptions(
    runs: pa.Table, periods: pa.Table, vectors: pa.Table, areas: pa.Table, settings: Mapping[str, Any]
) -> pa.RecordBatchReader:
    """One row per run, area and step. Rows are made as they are read, so only one step is in memory at a time.

    runs: series, base_date, top_age, steps.
    periods: series, period_start, period_end, top_age.
    vectors: series, area_code, reference_date, male, female, is_summed.
    areas: area_code, level, parent_code, latitude, longitude.
    """
    constants = Constants.from_settings(settings)
    batches = (batch for run in runs.to_pylist() for batch in _run_batches(run, periods, vectors, areas, constants))
    return pa.RecordBatchReader.from_batches(SCHEMA, batches)


def _run_batches(
    run: Mapping[str, Any], periods: pa.Table, vectors: pa.Table, areas: pa.Table, constants: Constants
) -> Iterator[pa.RecordBatch]:
    # These two filters are all that the estimate sees, so nothing after the base date can reach it.
    in_series = pc.field("series") == run["series"]
    vectors = vectors.filter(in_series & (pc.field("reference_date") <= run["base_date"]))
    periods = periods.filter(in_series & (pc.field("period_end") <= run["base_date"]))

    constants = constants.below_open_group(run["top_age"])
    areas = areas.filter(pc.field("area_code").isin(vectors["area_code"].unique())).sort_by("area_code")
    codes = areas["area_code"].combine_chunks()
    layout = Areas(
        levels=np.array(areas["level"].to_pylist()),
        parents=pc.index_in(areas["parent_code"], codes).fill_null(-1).to_numpy().astype(np.intp),
        points=to_points(areas["latitude"].to_numpy(), areas["longitude"].to_numpy()),
    )
    history, at_base = _history(run, periods, vectors, codes, layout, constants)
    base_codes = codes.filter(at_base)
    for step, ratios in enumerate(recommended_ratios(history, layout, run["steps"], constants), start=1):
        columns = {
            "series": run["series"],
            "base_date": run["base_date"],
            "first_step": step,
            "last_step": step,
            "mother_age_from": constants.mother_age_from,
            "mother_age_to": constants.mother_age_to,
        }
        arrays = {
            name: pa.repeat(pa.scalar(value, SCHEMA.field(name).type), len(base_codes))
            for name, value in columns.items()
        }
        arrays["area_code"] = base_codes
        arrays["male_ratios"], arrays["female_ratios"] = (_lists(ratios[at_base, sex]) for sex in (MALE, FEMALE))
        yield pa.RecordBatch.from_pydict(arrays, SCHEMA)


def _history(
    run: Mapping[str, Any], periods: pa.Table, vectors: pa.Table, codes: pa.Array, areas: Areas, constants: Constants
) -> tuple[History, Mask]:
    """The run's history, and which areas were counted on its base date."""
    observed = []
    for period in periods.to_pylist():
        top_age = min(period["top_age"], run["top_age"])
        start, start_is_summed = _people(vectors, codes, period["period_start"], top_age)
        end, end_is_summed = _people(vectors, codes, period["period_end"], top_age)
        start, end = like_for_like(start, end, areas.parents, start_is_summed & end_is_summed)
        observed.append(Period(start, end, lag=(run["base_date"] - period["period_end"]).days / _DAYS_PER_STEP))
    base, _ = _people(vectors, codes, run["base_date"], run["top_age"])
    return history_of(base, observed, constants.mothers, constants.boys_share), np.isfinite(base[:, 0, 0])


def _people(vectors: pa.Table, codes: pa.Array, date: dt.date, top_age: int) -> tuple[Floats, Mask]:
    """People on a date by area, sex and age, NaN for an area not counted; and whether each is its children's sum."""
    rows = vectors.filter(pc.field("reference_date") == date)
    positions = pc.index_in(rows["area_code"], codes).to_numpy()
    group_count = top_age // GROUP_WIDTH + 1
    people = np.full((len(codes), 2, group_count), np.nan)
    for sex, column in ((MALE, "male"), (FEMALE, "female")):
        lengths = pc.list_value_length(rows[column]).to_numpy()
        cuts = (np.cumsum(lengths) - lengths)[:, None] + np.arange(group_count)
        # Each sum runs up to the next cut, so the last of a row takes all its higher ages.
        people[positions, sex] = np.add.reduceat(pc.list_flatten(rows[column]).to_numpy(), cuts.ravel()).reshape(
            cuts.shape
        )
    is_summed = np.zeros(len(codes), dtype=bool)
    is_summed[positions] = rows["is_summed"].to_numpy()
    return people, is_summed


def _lists(values: Floats) -> pa.Array:
    offsets = np.arange(len(values) + 1, dtype=np.int32) * values.shape[1]
    return pa.ListArray.from_arrays(offsets, values.ravel())
