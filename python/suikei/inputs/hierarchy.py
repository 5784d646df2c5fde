"""The areas that the files name, and which lies in which, as far as that is known before the models run."""

import datetime as dt
from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from suikei.readers.parsing import codes
from suikei.readers.reading import Reading


class Area(NamedTuple):
    """An area as one sheet gives it. One that `is_listed` comes from a table of areas, not from beside figures."""

    code: str
    name: str | None
    parent: str | None
    source: int
    is_listed: bool
    as_of: dt.date


def listed_areas(readings: Sequence[Reading]) -> list[Area]:
    """Every mention of an area, the one that counts most last: tables of areas follow the latest file."""
    found = []
    for source, reading in enumerate(readings):
        for part in reading.parts:
            if part.table in ("areas", "area_names"):
                columns = (part.rows[name].to_pylist() for name in ("area_code", "area_name", "parent_code"))
                origin = source, part.table == "areas", reading.as_of
                found += [Area(code, name, parent, *origin) for code, name, parent in zip(*columns, strict=True)]
    return sorted(found, key=lambda area: (area.is_listed, area.as_of))


class Hierarchy:
    def __init__(self, areas: Iterable[Area]) -> None:
        self._parents = {area.code: area.parent for area in areas if area.parent}

    def parent(self, code: str) -> str | None:
        return self._parents.get(code) or codes.implied_parent(code)

    def above(self, code: str) -> Iterator[str]:
        """An area's ancestors, the nearest first. A cycle, which is refused elsewhere, ends them."""
        seen = {code}
        while (parent := self.parent(code)) and parent not in seen:
            yield parent
            seen.add(code := parent)
