"""The backtests that the constants are fitted on: real origins, each with only the evidence that it could have had."""

import datetime as dt
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from suikei.stats.arrays import Floats, Mask
from suikei.stats.forecast.constants import DISTRICT, MUNICIPALITY, NEW_DISTRICT, WITH_YEARS, Constants
from suikei.stats.forecast.history import GROUP_WIDTH, advance, totals
from suikei.stats.forecast.sources import Case, RunReader, Sources, people_of
from suikei.stats.forecast.tiers import Tier, tier_ratios, tiers_of

REGISTERS = ("register_japanese", "register")
YOKOHAMA = "districts_14100"


class Plan(NamedTuple):
    """One backtest. `lead` is how many years past the base date yearly counts are known, or None for none at all."""

    series: str
    year: int
    lead: float | None
    weight: float = 1
    steps: int = 2
    has_births: bool = True
    district_years: float = np.inf
    """How far back the districts' own counts go."""
    break_years: int = 0
    """How long ago the series is taken to have had a break, which no period crosses, as the register has in 2012-13."""


PLANS = {
    MUNICIPALITY: [
        Plan("census", 1995, None, 0.5),
        Plan("census", 2000, None, 0.7),
        Plan("census", 2005, None),
        Plan("census", 2010, None, 1.5),
    ],
    WITH_YEARS: [
        Plan("census", 2000, 1.6, 0.7, steps=1),
        Plan("census", 2000, 4.6, 0.5, steps=1),
        Plan("census", 2005, 0.6, steps=1, has_births=False),
        Plan("census", 2005, 2.6),
        Plan("census", 2010, 1.6, 1.5),
        Plan("register_japanese", 2002, 0),
        Plan("register_japanese", 2005, 0, has_births=False),
        Plan("register_japanese", 2007, 0, 1.5),
        Plan("register_japanese", 2004, 0, break_years=3),
        Plan("register_japanese", 2006, 0, break_years=5),
    ],
    DISTRICT: [
        Plan(YOKOHAMA, 2003, 0, 0.5),
        Plan(YOKOHAMA, 2005, None),
        Plan(YOKOHAMA, 2006, 0),
        Plan(YOKOHAMA, 2008, 0),
        Plan(YOKOHAMA, 2009, None, district_years=5),
        Plan(YOKOHAMA, 2010, 0),
        Plan(YOKOHAMA, 2011, 0),
    ],
    NEW_DISTRICT: [
        Plan(YOKOHAMA, 2003, None, district_years=0),
        Plan(YOKOHAMA, 2006, None, district_years=0),
        Plan(YOKOHAMA, 2008, 0, district_years=3),
        Plan(YOKOHAMA, 2011, None, district_years=0),
    ],
}
_SHORTEST_SPAN_DAYS = 325
_LEAST_PEOPLE = 50
_LARGEST_CHANGE = {MUNICIPALITY: 2, WITH_YEARS: 2, DISTRICT: 4, NEW_DISTRICT: 4}
"""An area that changes by more than this factor was evacuated or built anew, and is not scored."""


class Tables(NamedTuple):
    """What the trials are cut from."""

    vectors: pa.Table
    areas: pa.Table
    births: pa.Table


@dataclass
class Trial:
    """A plan with its evidence and its outcomes."""

    kind: str
    weight: float
    sources: Sources
    outcomes: list[Floats] = field(default_factory=list)
    scored: list[Mask] = field(default_factory=list)
    _cases: dict[tuple[float, ...], Case] = field(default_factory=dict)

    def case(self, constants: Constants) -> Case:
        """The arrays, which depend on the constants only through what counts as an event."""
        events = constants.for_kind(DISTRICT)
        key = (events.estate_change, events.estate_recurrence)
        if key not in self._cases:
            self._cases = dict(list(self._cases.items())[-1:])
            self._cases[key] = RunReader(self.sources, self.sources.runs.to_pylist()[0], constants).case()
        return self._cases[key]

    def project(self, constants: Constants) -> Iterator[tuple[Tier, Floats]]:
        """For each step with an outcome: the tier that is being fitted, and its projected people."""
        case = self.case(constants)
        tiers = tiers_of(case.history, case.areas, constants, case.context)
        people = case.history.base
        for ratios in tier_ratios(tiers, people.shape, len(self.outcomes), case.context):
            people = advance(people, ratios, constants.mothers)
            yield tiers[-1], people[tiers[-1].members]


def trial_of(kind: str, plan: Plan, tables: Tables, constants: Constants) -> Trial | None:
    """None if the tables lack the plan's base date or its first outcome."""
    dates = _dates(tables.vectors, plan.series)
    by_year = {date.year: date for date in dates}
    if plan.year not in by_year or plan.year + GROUP_WIDTH not in by_year:
        return None
    base = by_year[plan.year]
    levels = ["municipality"] if plan.series != YOKOHAMA else ["municipality", "ward", "district"]
    areas = tables.areas.filter(pc.field("level").isin(levels))
    districts = areas.filter(pc.field("level") == "district")["area_code"]
    vectors = tables.vectors.filter(pc.field("area_code").isin(areas["area_code"]))
    known = vectors
    if np.isfinite(plan.district_years):
        is_recent = pc.field("reference_date") >= by_year[plan.year - int(plan.district_years)]
        known = vectors.filter(is_recent | ~pc.field("area_code").isin(districts))

    def counts(date: dt.date) -> pa.Table:
        return vectors.filter((pc.field("series") == plan.series) & (pc.field("reference_date") == date))

    lengths = (pc.min(pc.list_value_length(counts(date)["male"])).as_py() for date in dates if date <= base)
    run = {"series": plan.series, "base_date": base, "top_age": GROUP_WIDTH * (min(lengths) - 1), "steps": plan.steps}
    evidence = pa.Table.from_pylist([run | row for row in _evidence(plan, base, by_year, tables)])
    trial = Trial(kind, plan.weight, Sources(pa.Table.from_pylist([run]), evidence, known, areas, tables.births))

    case = trial.case(constants)
    members = tiers_of(case.history, case.areas, constants, case.context)[-1].members
    before, shocks = totals(case.history.base[members]), _LARGEST_CHANGE[kind]
    started, ended = totals(case.history.exposures[0, members, :, 1:]), totals(case.history.outcomes[0, members])
    scored = (before >= _LEAST_PEOPLE) & (ended >= started / shocks)
    for year in range(plan.year + GROUP_WIDTH, plan.year + GROUP_WIDTH * plan.steps + 1, GROUP_WIDTH):
        if year in by_year:
            outcome = people_of(counts(by_year[year]), case.codes, run["top_age"])[0][members]
            scored = scored & (totals(outcome) > before / shocks) & (totals(outcome) < before * shocks)
            trial.outcomes.append(outcome)
            trial.scored.append(scored)
    return trial


def _dates(vectors: pa.Table, series: str) -> list[dt.date]:
    return sorted(vectors.filter(pc.field("series") == series)["reference_date"].unique().to_pylist())


def _evidence(plan: Plan, base: dt.date, by_year: dict[int, dt.date], tables: Tables) -> Iterator[dict[str, Any]]:
    """The rows that int_recommended_evidence would hold with the plan's lead."""

    def row(kind: str, source: str, first: dt.date, last: dt.date) -> dict[str, Any]:
        return {"kind": kind, "source": source, "first_date": first, "last_date": last}

    def is_known(date: dt.date) -> bool:
        return plan.lead is not None and -GROUP_WIDTH + 0.1 < (date - base).days / 365.25 <= plan.lead

    for year in range(plan.year - 4 * GROUP_WIDTH, plan.year - plan.break_years + 1):
        if year in by_year and year - GROUP_WIDTH in by_year:
            yield row("periods", plan.series, by_year[year - GROUP_WIDTH], by_year[year])
    is_own = plan.series != "census"
    for source in (plan.series,) if plan.series == YOKOHAMA else REGISTERS:
        dates = _dates(tables.vectors, source)
        for first, last in pairwise(dates):
            is_break = first.year == plan.year - plan.break_years < plan.year
            if is_known(last) and not is_break and (last - first).days > _SHORTEST_SPAN_DAYS:
                yield row("own_years" if is_own else "other_years", source, first, last)
    if plan.has_births and plan.series != YOKOHAMA:
        for period in tables.births.group_by(["period_start", "period_end"]).aggregate([]).to_pylist():
            if is_known(period["period_end"] - dt.timedelta(1)):
                yield row("births", "", period["period_start"], period["period_end"])
