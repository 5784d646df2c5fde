"""A file with many people of unknown age has more likely lost columns or rows than failed to ask."""

import datetime as dt
from collections import Counter
from collections.abc import Sequence

import pyarrow as pa
import pyarrow.compute as pc

from suikei.errors import Problem
from suikei.readers.reading import Finding, Reading

_SUSPECT = 0.1
_REFUSED = 0.5


def _by_date(rows: pa.Table) -> dict[dt.date, float]:
    if pc.min(rows["reference_date"]) == pc.max(rows["reference_date"]):
        return {rows["reference_date"][0].as_py(): pc.sum(rows["population"]).as_py()} if len(rows) else {}
    sums = rows.group_by("reference_date", use_threads=False).aggregate([("population", "sum")])
    return dict(zip(sums["reference_date"].to_pylist(), sums["population_sum"].to_pylist(), strict=True))


def check_unknown_ages(readings: Sequence[Reading]) -> tuple[list[Finding], list[Problem]]:
    """Judge the sheets of one file together, at the date with the largest share. Hidden cells are left out."""
    parts = [(reading, part.rows) for reading in readings for part in reading.parts if part.table == "population"]
    if not any(rows["age_from"].null_count for _, rows in parts):
        return [], []
    people: Counter[dt.date] = Counter()
    unknown: Counter[dt.date] = Counter()
    largest = []
    for reading, rows in parts:
        people.update(_by_date(rows))
        if rows["age_from"].null_count:
            ageless = rows.select(["reference_date", "population", "row"]).filter(rows["age_from"].is_null())
            unknown.update(_by_date(ageless))
            largest.append((reading, ageless))
    for reading in readings:
        people.subtract(reading.hidden)
        unknown.subtract(reading.hidden)
    share, date = max(((unknown[date] / total, date) for date, total in people.items() if total > 0), default=(0, None))
    if date is None or share <= _SUSPECT:
        return [], []
    cause = (
        f"on {date}, {share:.0%} of the people are of unknown age: "
        f"the ages add up to {people[date] - unknown[date]:,.0f} of {people[date]:,.0f}"
    )
    if share <= _REFUSED:
        series = {name for _, rows in parts for name in rows["series"].unique().to_pylist()}
        message = f"{readings[0].file}: {cause}. The rest are spread over the ages. Check that no ages are missing."
        return [Finding("warning", "many_of_unknown_age", name, None, message) for name in sorted(series)], []
    reading, row = max(
        ((reading, row) for reading, rows in largest for row in rows.to_pylist() if row["reference_date"] == date),
        key=lambda found: found[1]["population"],
    )
    remedy = "Check that no ages are missing or misplaced. If it was published so, leave the file out"
    reading.problems.append(Problem("O" + cause[1:], remedy, reading.file, reading.sheet, row["row"]))
    return [], reading.problems[-1:]
