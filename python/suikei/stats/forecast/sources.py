"""From the warehouse's tables to the arrays of one run."""

import datetime as dt
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from suikei.stats.arrays import Floats, Indices, Mask
from suikei.stats.forecast.constants import DISTRICT, Constants
from suikei.stats.forecast.context import Context, NationalProjection, Survival
from suikei.stats.forecast.events import without_events, without_shares
from suikei.stats.forecast.history import FEMALE, GROUP_WIDTH, MALE, History, Period, denominators, history_of
from suikei.stats.forecast.parents import like_for_like
from suikei.stats.forecast.recent import Span, Timeline, YearlyCounts
from suikei.stats.forecast.tiers import Areas
from suikei.stats.geometry import to_points

Row = Mapping[str, Any]


@dataclass(frozen=True)
class Sources:
    """The tables that the method reads."""

    runs: pa.Table
    """series, base_date, top_age, steps."""
    evidence: pa.Table
    """series, base_date, kind, source, first_date, last_date. A run sees its base population and these, no more."""
    vectors: pa.Table
    """series, area_code, reference_date, male, female, is_summed."""
    areas: pa.Table
    """area_code, level, parent_code, latitude, longitude."""
    births: pa.Table | None = None
    """area_code, period_start, period_end, births."""
    schedules: pa.Table | None = None
    """series, base_date, schedule_code, period_end, step, male_survival, female_survival, is_held."""
    area_schedules: pa.Table | None = None
    """series, base_date, area_code, schedule_code. An area that is not listed has the schedule without a code."""


@dataclass(frozen=True)
class Case:
    """Everything that the estimate of one run works on."""

    codes: pa.Array
    at_base: Mask
    """By area: whether it was counted on the base date."""
    history: History
    areas: Areas
    context: Context


class RunReader:
    """Reads the evidence of one run."""

    def __init__(self, sources: Sources, run: Row, constants: Constants) -> None:
        self._sources, self._run, self._constants = sources, run, constants
        self._of_run = (pc.field("series") == run["series"]) & (pc.field("base_date") == run["base_date"])
        self._evidence = sources.evidence.filter(self._of_run).sort_by([("last_date", "descending")]).to_pylist()
        own = (pc.field("series") == run["series"]) & (pc.field("reference_date") <= run["base_date"])
        codes = sources.vectors.select(["series", "reference_date", "area_code"]).filter(own)["area_code"].unique()
        areas = sources.areas.filter(pc.field("area_code").isin(codes)).sort_by("area_code")
        self._codes = areas["area_code"].combine_chunks()
        self._areas = Areas(
            levels=np.array(areas["level"].to_pylist()),
            parents=_positions(areas["parent_code"], self._codes),
            points=to_points(areas["latitude"].to_numpy(), areas["longitude"].to_numpy()),
        )

    def listed(self, kind: str) -> list[Row]:
        """The run's evidence of one kind, the latest first."""
        return [row for row in self._evidence if row["kind"] == kind]

    def case(self) -> Case:
        """The arrays of the run."""
        run, constants = self._run, self._constants
        base, _ = people_of(self._rows(run["series"], run["base_date"]), self._codes, run["top_age"])
        at_base = np.isfinite(base[:, 0, 0])
        periods, ordinary = [], None
        for row in self.listed("periods"):
            start, end, taken = self._both_ends(row, self._codes, self._areas)
            periods.append(Period(start, end, lag=-self._years(row["last_date"]) / GROUP_WIDTH))
            if row["last_date"] == run["base_date"] and taken.any():
                base, ordinary = without_shares(base, taken, self._areas.parents), 1 - taken
        periods = periods or [Period(base * np.nan, base * np.nan, lag=0)]
        context = Context(
            survival=self._survival(),
            yearly=tuple(self._yearly(kind) for kind in ("other_years", "own_years") if self.listed(kind)),
            births=self._births(),
            national=self._national(),
            ordinary=ordinary,
        )
        history = history_of(base, periods, constants.mothers, constants.boys_share)
        return Case(self._codes, at_base, history, self._areas, context)

    def _years(self, date: dt.date) -> float:
        return float((date - self._run["base_date"]).days / 365.25)

    def _rows(self, series: str, date: dt.date) -> pa.Table:
        vectors = self._sources.vectors
        return vectors.filter(pc.and_(pc.equal(vectors["series"], series), pc.equal(vectors["reference_date"], date)))

    def _both_ends(self, row: Row, codes: pa.Array, areas: Areas) -> tuple[Floats, Floats, Floats]:
        """People at both dates, on like ground and without events, and the share of each area that was an event."""
        ends = [self._rows(row["source"], row[date]) for date in ("first_date", "last_date")]
        group_count = min(pc.min(pc.list_value_length(rows["male"])).as_py() or np.inf for rows in ends)
        top_age = min(self._run["top_age"], GROUP_WIDTH * (group_count - 1))
        (start, start_is_summed), (end, end_is_summed) = (people_of(rows, codes, top_age) for rows in ends)
        start, end = like_for_like(start, end, areas.parents, start_is_summed & end_is_summed)
        return without_events(start, end, areas.parents, areas.levels, self._constants.for_kind(DISTRICT))

    def _yearly(self, kind: str) -> YearlyCounts:
        listed = self.listed(kind)
        known = self._rows(listed[0]["source"], listed[0]["last_date"])["area_code"]
        # Only the areas that the series has are kept: a register has none of a country's many districts.
        kept = np.flatnonzero(pc.is_in(self._codes, known).to_numpy(zero_copy_only=False))
        rows = np.full(len(self._codes) + 1, -1)
        rows[kept] = np.arange(len(kept))
        codes = pa.concat_arrays([self._codes.take(kept), pa.array([""], self._codes.type)])
        parents = np.append(rows[self._areas.parents[kept]], -1)
        areas = replace(self._areas, levels=np.append(self._areas.levels[kept], ""), parents=parents)
        spans = [
            Span(*self._both_ends(row, codes, areas)[:2], self._years(row["first_date"]), self._years(row["last_date"]))
            for row in listed
        ]
        return YearlyCounts(rows[:-1], spans, is_own=kind == "own_years")

    def _births(self) -> Timeline | None:
        listed, births = self.listed("births"), self._sources.births
        if not listed or births is None:
            return None
        begins, ends = (np.array([self._years(row[date]) for row in listed]) for date in ("first_date", "last_date"))
        values = np.full((len(listed), len(self._codes) + 1), np.nan)
        for index, row in enumerate(listed):
            starts = pc.equal(births["period_start"], row["first_date"])
            rows = births.filter(pc.and_(starts, pc.equal(births["period_end"], row["last_date"])))
            values[index, _positions(rows["area_code"], self._codes)] = rows["births"].to_numpy()
        return Timeline(begins, ends, values[:, :-1] / (ends - begins)[:, None])

    def _national(self) -> NationalProjection | None:
        """The official ratios, interpolated to the run's own steps and held beyond the official dates."""
        listed = self.listed("national_projection")[::-1]
        if not listed:
            return None
        nation = self._sources.areas.filter(pc.field("level") == "nation")["area_code"].combine_chunks()[:1]
        start, end = (
            np.concatenate(
                [people_of(self._rows(r["source"], r[date]), nation, self._run["top_age"])[0] for r in listed]
            )
            for date in ("first_date", "last_date")
        )
        cohorts = denominators(start, end, self._constants.mothers)
        if not (np.minimum(end, cohorts) > 0).all():
            return None
        steps = [self._years(row["first_date"]) / GROUP_WIDTH for row in listed]
        wanted = np.arange(self._run["steps"])
        ratios = np.apply_along_axis(lambda cell: np.interp(wanted, steps, cell), 0, end / cohorts)
        return NationalProjection(ratios, float(start[0].sum()))

    def _survival(self) -> Survival | None:
        if self._sources.schedules is None or self._sources.area_schedules is None:
            return None
        schedules, by_area = (
            table.filter(self._of_run) for table in (self._sources.schedules, self._sources.area_schedules)
        )
        names = pa.array(sorted({"", *by_area["schedule_code"].unique().to_pylist()}))
        schedules = schedules.filter(pc.field("schedule_code").isin(names))
        rows = np.zeros(len(self._codes) + 1, dtype=np.intp)
        rows[_positions(by_area["area_code"], self._codes)] = _positions(by_area["schedule_code"], names)

        steps = schedules.filter(pc.field("step").is_valid()).sort_by(
            [("step", "ascending"), ("schedule_code", "ascending")]
        )
        projected = _survival_cells(steps).reshape(-1, len(names), 2, self._run["top_age"] // GROUP_WIDTH + 1)
        is_held = steps["is_held"].to_numpy().reshape(-1, len(names)).copy()
        # The first step's survival stands in for periods and ages that have none.
        periods = self.listed("periods")
        observed = np.repeat(projected[:1], max(len(periods), 1), axis=0)
        for index, row in enumerate(periods):
            past = schedules.filter(pc.field("step").is_null() & (pc.field("period_end") == row["last_date"]))
            if past.num_rows:
                cells = _survival_cells(past.sort_by("schedule_code"))
                width = observed.shape[-1]
                usable = width if cells.shape[-1] == width else min(cells.shape[-1], width) - 1
                observed[index, ..., :usable] = cells[..., :usable]
            elif index == 0:
                is_held[0] = True
        # The first group's ratio is children per woman, which already allows for their deaths.
        observed[..., 0] = projected[..., 0] = 1
        return Survival(rows[:-1], observed, projected, is_held)


def people_of(rows: pa.Table, codes: pa.Array, top_age: int) -> tuple[Floats, Mask]:
    """One date's people by area, sex and age, NaN for an area not counted; and whether each is its children's sum."""
    rows = rows.filter(pc.is_in(rows["area_code"], codes))
    positions = _positions(rows["area_code"], codes)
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


def _positions(values: pa.ChunkedArray, among: pa.Array) -> Indices:
    """Each value's position, or -1."""
    return np.asarray(pc.index_in(values, among).fill_null(-1).to_numpy(), dtype=np.intp)


def _survival_cells(rows: pa.Table) -> Floats:
    columns = (pc.list_flatten(rows[f"{sex}_survival"]).to_numpy() for sex in ("male", "female"))
    return np.stack([column.reshape(rows.num_rows, -1) for column in columns], axis=1)
