"""From the warehouse's age vectors to arrays, date after date, and back to rows."""

from collections.abc import Iterator, Mapping
from itertools import groupby
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from suikei.stats.arrays import Floats
from suikei.stats.deaths import oldest
from suikei.stats.margins import NotConvergedError

SCHEMA = pa.schema(
    {
        "series": pa.string(),
        "area_code": pa.string(),
        "step": pa.int32(),
        "sex": pa.string(),
        "people": pa.list_(pa.float64()),
        "origin": pa.string(),
    }
)
_LINE = ["series", "sex", "step"]


def oldest_population(margins: pa.Table, standard: pa.Table, settings: Mapping[str, Any]) -> pa.Table:
    """One row per series, area, sex and date from the one before the base date on.

    margins: int_oldest_margins, in order of series, sex, step and area_code.
    standard: series, sex, step, stationary, survival_ratios.
    """
    life_tables = {tuple(row[key] for key in _LINE): row for row in standard.to_pylist()}
    batches = []
    for _, dates in groupby(_dates(margins), key=lambda date: date[0][:2]):
        previous = None
        for key, areas in dates:
            people, origins = _split(areas, life_tables[key], previous, settings)
            previous = areas["area_code"], people
            if key[2] >= -1:
                vectors = pa.ListArray.from_arrays(np.arange(len(people) + 1) * people.shape[1], people.ravel())
                rows = areas.append_column("people", vectors).append_column("origin", pa.array(origins))
                batches.append(rows.select(SCHEMA.names).cast(SCHEMA))
    return pa.concat_tables([SCHEMA.empty_table(), *batches])


def _dates(margins: pa.Table) -> Iterator[tuple[tuple[Any, ...], pa.Table]]:
    start = 0
    counts = margins.select(_LINE).group_by(_LINE, use_threads=False).aggregate([([], "count_all")])
    for row in counts.sort_by([(key, "ascending") for key in _LINE]).to_pylist():
        yield tuple(row[key] for key in _LINE), margins.slice(start, row["count_all"])
        start += row["count_all"]


def _split(
    areas: pa.Table, life_table: Mapping[str, Any], previous: tuple[Any, Floats] | None, settings: Mapping[str, Any]
) -> tuple[Floats, Any]:
    """The areas' people in all age groups, and where each one's split comes from."""
    # A trace of the life table's ages in every cell keeps the margins within reach where cohorts are empty.
    trace = 1e-6 * np.array(life_table["stationary"]) + 1e-30
    published = _published(areas["published"], len(trace))
    expected, origins = np.zeros_like(published.people), np.full(len(areas), "stationary", dtype=object)
    if previous is not None:
        rows = pc.index_in(areas["area_code"], previous[0]).fill_null(-1).to_numpy()
        expected[rows >= 0] = oldest.survivors(previous[1][rows[rows >= 0]], np.array(life_table["survival_ratios"]))
        origins[rows >= 0] = "survived"

    nations, parts = np.flatnonzero(areas["is_nation"].to_numpy()), areas["is_part_of_nation"].to_numpy()
    if len(nations) and life_table["step"] <= 0:
        coarser = published.open_group < published.open_group[nations[0]]
        expected[coarser], origins[coarser] = oldest.split_to_areas(published, trace)[nations[0]], "national_split"

    place = f"{life_table['sex']}s of series {life_table['series']} on {areas['reference_date'][0]}"
    try:
        slack = settings["cover_tolerance_pct"] / 100
        if not parts.any() or (totals := oldest.national_totals(published, nations[0], parts, slack)) is None:
            return oldest.split_to_areas(published, expected + trace), origins
        limits = settings["deaths_scaling_tolerance"], settings["deaths_scaling_max_rounds"]
        return oldest.split_to_both(published, expected + trace, totals, parts, *limits), ["scaled"] * len(areas)
    except oldest.MarginsDifferError as error:
        remedy = "Give a national projection that the areas add up to."
        raise ValueError(f"Scaling the oldest ages cannot converge: for {place}, {error}. {remedy}") from None
    except NotConvergedError as error:
        remedy = "Check that the nation and its areas agree at those ages, or raise deaths_scaling_max_rounds."
        raise ValueError(f"Scaling the oldest ages {error}, for {place}. {remedy}") from None


def _published(vectors: pa.ChunkedArray, groups: int) -> oldest.Published:
    lengths = pc.list_value_length(vectors).to_numpy().astype(np.intp)
    people = np.zeros((len(lengths), groups))
    people[np.arange(groups) < lengths[:, None]] = pc.list_flatten(vectors).to_numpy()
    return oldest.Published(people, lengths - 1)
