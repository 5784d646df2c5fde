"""Simulated series for the tests of `recommended`, and a way to run it on them without a warehouse."""

import datetime as dt
from itertools import pairwise

import numpy as np
import pyarrow as pa

from suikei.settings import resolve
from suikei.stats.forecast.history import advance
from suikei.stats.forecast.sources import Sources
from suikei.stats.forecast.tables import assumptions_from

# Five-year survival into each group from 5-9 to 90+.
SURVIVAL = np.array([1.0] * 9 + [0.99, 0.98, 0.97, 0.96, 0.93, 0.88, 0.8, 0.68, 0.45])
MOTHERS = slice(4, 9)
BASE = 2020


def steady(size):
    """A population of about this size that stays as it is."""
    people = np.tile(size / 33 * np.cumprod(np.r_[1, SURVIVAL]), (2, 1))
    people[0] *= 1.05
    people[:, -1] /= 1 - SURVIVAL[-1]
    return people


def day(year):
    return dt.date(year, 10, 1)


def stretches(kind, source, years):
    """Rows of evidence, from each year to the next in the list."""
    return [{"kind": kind, "source": source, "first_date": day(a), "last_date": day(b)} for a, b in pairwise(years)]


def schedule_rows(code, observed, projected, is_held=False):
    """One schedule's survival in the period before the base date and in each step."""
    return [
        {"series": "s", "base_date": day(BASE), "schedule_code": code, "step": step or None}
        | {"period_end": day(BASE + 5 * step), "is_held": is_held}
        | {f"{sex}_survival": [1.0, *ratios] for sex in ("male", "female")}
        for step, ratios in enumerate([observed, *projected])
    ]


def project(counts, evidence=(), parents=None, steps=3, births=None, schedules=None, schedule_of=None, **settings):
    """The series `s` from 2020: each area's people by step, from step 0, and its ratios by step, from step 1.

    `counts` maps series, area and year to people. An area is a district if it is in `parents`, and the nation if its
    code is that. `births` maps area and starting year to a year's births.
    """
    parents, run = parents or {}, {"series": "s", "base_date": day(BASE)}
    vectors = [
        {"series": series, "area_code": code, "reference_date": day(year), "male": p[0], "female": p[1]}
        | {"is_summed": code in parents.values()}
        for series, areas in counts.items()
        for code, years in areas.items()
        for year, p in years.items()
    ]
    codes = sorted({row["area_code"] for row in vectors})
    areas = {
        "area_code": codes,
        "level": [
            "district" if code in parents else "nation" if code == "nation" else "municipality" for code in codes
        ],
        "parent_code": pa.array([parents.get(code) for code in codes], pa.string()),
        "latitude": [np.nan] * len(codes),
        "longitude": [np.nan] * len(codes),
    }
    years = sorted({year for by_year in counts["s"].values() for year in by_year if year % 5 == 0})
    tables = {
        "runs": [run | {"top_age": 90, "steps": steps}],
        "evidence": [run | row for row in [*stretches("periods", "s", years), *evidence]],
        "vectors": vectors,
        "births": births
        and [
            {"area_code": code, "period_start": day(year), "period_end": day(year + 1), "births": float(count)}
            for code, by_year in births.items()
            for year, count in by_year.items()
        ],
        "schedules": schedules,
        "area_schedules": schedules and [run | {"area_code": a, "schedule_code": s} for a, s in schedule_of.items()],
    }
    sources = Sources(
        areas=pa.table(areas), **{name: pa.Table.from_pylist(rows) for name, rows in tables.items() if rows}
    )
    people, ratios = {code: [by_year[BASE]] for code, by_year in counts["s"].items()}, {}
    for row in assumptions_from(sources, resolve(settings)).read_all().sort_by("first_step").to_pylist():
        code, step = row["area_code"], np.array([row["male_ratios"], row["female_ratios"]])
        ratios.setdefault(code, []).append(step)
        people[code].append(advance(people[code][-1][None], step[None], MOTHERS)[0])
    return tuple({code: np.array(values) for code, values in found.items()} for found in (people, ratios))
