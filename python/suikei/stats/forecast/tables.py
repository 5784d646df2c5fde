"""From the runs to rows of ratios."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from itertools import islice
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from suikei.stats.arrays import Floats, Indices, divide
from suikei.stats.forecast.constants import Constants
from suikei.stats.forecast.context import Loan
from suikei.stats.forecast.history import FEMALE, GROUP_WIDTH, MALE, advance, denominators, fold
from suikei.stats.forecast.sources import Case, Row, RunReader, Sources
from suikei.stats.forecast.tiers import recommended_ratios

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


def assumptions_from(sources: Sources, settings: Mapping[str, Any]) -> pa.RecordBatchReader:
    """One row per run, area and step. Rows are made as they are read, so only one step is in memory at a time."""
    constants = Constants.from_settings(settings)
    batches = (batch for run in sources.runs.to_pylist() for batch in _run_batches(sources, run, constants))
    return pa.RecordBatchReader.from_batches(SCHEMA, batches)


def recommended_assumptions(
    runs: pa.Table, periods: pa.Table, vectors: pa.Table, areas: pa.Table, settings: Mapping[str, Any]
) -> pa.RecordBatchReader:
    """The same from each series' own five-year periods alone: series, period_start, period_end."""
    known = runs.select(["series", "base_date"]).join(periods, "series", join_type="inner")
    known = known.filter(pc.field("period_end") <= pc.field("base_date"))
    evidence = {
        "series": known["series"],
        "base_date": known["base_date"],
        "kind": pa.repeat("periods", known.num_rows),
        "source": known["series"],
        "first_date": known["period_start"],
        "last_date": known["period_end"],
    }
    return assumptions_from(Sources(runs, pa.table(evidence), vectors, areas), settings)


def _run_batches(sources: Sources, run: Row, constants: Constants) -> Iterator[pa.RecordBatch]:
    constants = constants.below_open_group(run["top_age"])
    reader = RunReader(sources, run, constants)
    case = reader.case()
    context, at_base = case.context, case.at_base
    for lender in reader.listed("lender"):
        context = replace(context, loan=_loan(sources, run, case, lender, constants))
    base_codes = case.codes.filter(at_base)
    for step, ratios in enumerate(recommended_ratios(case.history, case.areas, run["steps"], constants, context), 1):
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


def _loan(sources: Sources, run: Row, case: Case, lender: Row, constants: Constants) -> Loan:
    """The lender's own ratios for the areas that both have, from its step that starts nearest to the run's base."""
    is_lender = (pc.field("series") == lender["source"]) & (pc.field("base_date") == lender["last_date"])
    [lender_run] = sources.runs.filter(is_lender).to_pylist()
    skipped = max(round((run["base_date"] - lender["last_date"]).days / 365.25 / GROUP_WIDTH), 0)
    lender_run["steps"] = skipped + run["steps"]
    lent = RunReader(sources, lender_run, constants).case()
    rows = pc.index_in(case.codes, lent.codes).fill_null(-1).to_numpy()
    areas = np.flatnonzero((rows >= 0) & lent.at_base[rows])
    steps = _in_fewer_groups(lent, rows[areas], lender_run["steps"], case.history.base.shape[-1], constants)
    return Loan(areas, islice(steps, skipped, None))


def _in_fewer_groups(case: Case, rows: Indices, steps: int, group_count: int, constants: Constants) -> Iterator[Floats]:
    """Some areas' ratios in each step, with a lower open group."""
    people, mothers = case.history.base[rows], constants.mothers
    for all_ratios in recommended_ratios(case.history, case.areas, steps, constants, case.context):
        later, ratios = advance(people, all_ratios[rows], mothers), all_ratios[rows, :, :group_count]
        start, end = fold(people, group_count), fold(later, group_count)
        yield divide(end, denominators(start, end, mothers), ratios)
        people = later


def _lists(values: Floats) -> pa.Array:
    offsets = np.arange(len(values) + 1, dtype=np.int32) * values.shape[1]
    return pa.ListArray.from_arrays(offsets, values.ravel())
