"""What was read from a file, in a few lines by which a user can tell at a glance that it is their town."""

import datetime as dt
from collections import Counter, defaultdict
from collections.abc import Iterable, Mapping, Sequence

import pyarrow as pa
import pyarrow.compute as pc

from suikei.inputs.hierarchy import Hierarchy, listed_areas
from suikei.inputs.tables import LEVELS
from suikei.readers.parsing import codes
from suikei.readers.parsing.words import BOTH
from suikei.readers.reading import Reading, some_of

_MOST_DATES = 4
_PLURALS = {"nation": "nations", "municipality": "municipalities"}


def _level(code: str) -> str:
    if not codes.is_standard(code):
        return "district"
    if code.endswith("000"):
        return "nation" if code == codes.NATION else "prefecture"
    return "municipality" if codes.implied_parent(code) == codes.prefecture_of(code) else "ward"


def _count(number: int, level: str) -> str:
    return f"{number:,} {level if number == 1 else _PLURALS.get(level, level + 's')}"


def _ages(rows: pa.Table) -> str:
    known = rows.filter(rows["age_from"].is_valid())
    if not len(known):
        return "unknown"
    widths = set(pc.unique(pc.subtract(known["age_to"], known["age_from"])).drop_null().to_pylist())
    steps = "single years" if widths == {0} else "single years and groups" if 0 in widths else "five-year groups"
    sexes = set(pc.unique(rows["sex"]).to_pylist())
    who = "without sex" if sexes == {BOTH} else f"{min(sexes)} only" if len(sexes) == 1 else "by sex"
    unknown = pc.sum(rows["population"]).as_py() - pc.sum(known["population"]).as_py()
    rest = f"; {unknown:,.0f} people of unknown age in all rows" if unknown >= 0.5 else ""
    return f"{steps} to {pc.max(known['age_from']).as_py()} and over, {who}{rest}"


class Overview:
    """Describes files by the areas and names that all the inputs together give."""

    def __init__(self, readings: Sequence[Reading]) -> None:
        areas = listed_areas(readings)
        self._hierarchy = Hierarchy(areas)
        self._names = {area.code: area.name for area in areas if area.name}
        self._levels: dict[str, str] = {}
        for part in (part for reading in readings for part in reading.parts if part.table in ("areas", "area_names")):
            pairs = zip(part.rows["area_code"].to_pylist(), part.rows["level"].to_pylist(), strict=True)
            self._levels |= {code: level for code, level in pairs if level}

    def _named(self, code: str) -> str:
        name = self._names.get(code)
        return code if not name else f"{name} ({code})" if codes.is_standard(code) else name

    def _areas(self, counted: set[str]) -> list[str]:
        """A line for each level, with the groups and the municipalities that districts lie in."""
        above = {code: list(self._hierarchy.above(code)) for code in counted}
        has_parts = {parent for parents in above.values() for parent in parents}
        shown = set(counted)
        for code in (code for code in counted if not codes.is_standard(code)):
            top = next((nth for nth, parent in enumerate(above[code]) if codes.is_standard(parent)), len(above[code]))
            shown.update(above[code][: top + 1])
        found: dict[tuple[int, bool], list[str]] = defaultdict(list)
        for code in sorted(shown):
            level = self._levels.get(code) or _level(code)
            found[LEVELS.index(level), level != "district" or code not in has_parts].append(code)
        return [
            f"{_count(len(members), LEVELS[level])}{'' if is_plain else ' with others in them'}: "
            + some_of(map(self._named, members))
            for (level, is_plain), members in sorted(found.items())
        ]

    def _people(self, people: Mapping[str, float], printed: float | None) -> str:
        parents = {parent for code in people for parent in self._hierarchy.above(code)}
        tops = [code for code in people if people.keys().isdisjoint(self._hierarchy.above(code))]
        read = sum(people[code] for code in tops)
        smallest = sum(count for code, count in people.items() if code not in parents)
        parts = [
            f"{read:,.0f} read",
            *([f"{smallest:,.0f} of them in the smallest areas"] if abs(smallest - read) >= 0.5 else []),
        ]
        if printed is None and len(tops) == 1 and len(people) > 1:
            printed = read
        return ", ".join([*parts, "no total printed" if printed is None else f"{printed:,.0f} printed"])

    def lines(self, readings: Sequence[Reading]) -> Iterable[tuple[str, str]]:
        """Pairs of a subject and what is to be said of it. None for a file without people."""
        tables = [part.rows for reading in readings for part in reading.parts if part.table == "population"]
        plain = (
            pa.schema([(field.name, getattr(field.type, "value_type", field.type)) for field in tables[0].schema])
            if tables
            else None
        )
        if not plain or not len(rows := pa.concat_tables([table.cast(plain) for table in tables])):
            return
        people: dict[tuple[str, dt.date], dict[str, float]] = defaultdict(dict)
        sums = rows.group_by(["series", "reference_date", "area_code"], use_threads=False).aggregate(
            [("population", "sum")]
        )
        for row in sums.to_pylist():
            people[row["series"], row["reference_date"]][row["area_code"]] = row["population_sum"]
        printed = sum((reading.printed for reading in readings), Counter[tuple[str, dt.date]]())
        series, dates = (sorted(set(each)) for each in zip(*people, strict=True))
        yield "series", some_of(series)
        yield (
            "dates",
            ", ".join(map(str, dates))
            if len(dates) <= _MOST_DATES
            else f"{len(dates):,}, from {dates[0]} to {dates[-1]}",
        )
        for nth, line in enumerate(self._areas({code for found in people.values() for code in found})):
            yield "" if nth else "areas", line
        yield "ages", _ages(rows)
        shown = sorted(people) if len(people) <= _MOST_DATES else [min(people), max(people)]
        for nth, (name, date) in enumerate(shown):
            when = " ".join([name] * (len(series) > 1) + [f"{date}:"]) + " " if len(people) > 1 else ""
            yield "" if nth else "people", when + self._people(people[name, date], printed.get((name, date)))
