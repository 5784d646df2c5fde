"""All that the files say of places, and the means to change a code wherever it stands."""

import datetime as dt
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from functools import cached_property

import pyarrow as pa
import pyarrow.compute as pc

from suikei.inputs.hierarchy import Area, listed_areas
from suikei.inputs.tables import TABLES
from suikei.readers.parsing.names import is_code_of
from suikei.readers.reading import Finding, Part, Reading

CODE_COLUMNS = ("area_code", "parent_code", "old_code", "new_code")
Occasion = tuple[str, dt.date, str]  # series, date and sex

_MOST_LISTED = 500


def distinct(column: pa.ChunkedArray) -> pa.Array:
    """A column's values, without a pass over its rows where it is a dictionary."""
    values = [getattr(chunk, "dictionary", chunk) for chunk in column.chunks]
    return pc.unique(pa.chunked_array(values, pa.string())).drop_null()


def _replaced(column: pa.ChunkedArray, mapping: Mapping[str, str]) -> pa.ChunkedArray:
    if not any(value in mapping for value in distinct(column).to_pylist()):
        return column
    whole = (column if pa.types.is_dictionary(column.type) else pc.dictionary_encode(column)).combine_chunks()
    words = pa.array([mapping.get(word, word) for word in whole.dictionary.to_pylist()]).dictionary_encode()
    return pa.chunked_array([pa.DictionaryArray.from_arrays(words.indices.take(whole.indices), words.dictionary)])


def _among(rows: pa.Table, area_codes: Collection[str]) -> pa.ChunkedArray:
    return pc.is_in(rows["area_code"], pa.array(list(area_codes), pa.string()))


class Atlas:
    def __init__(self, readings: Sequence[Reading]) -> None:
        self.readings = readings
        self.findings: list[Finding] = []

    def parts(self, *tables: str) -> Iterator[tuple[int, pa.Table]]:
        """The rows of some tables, or of all that hold codes, each with the index of its reading."""
        for source, reading in enumerate(self.readings):
            for table, rows in reading.parts:
                if table in tables or (not tables and table != "file_notes"):
                    yield source, rows

    def codes(self, *tables: str, like: str = "") -> dict[int, set[str]]:
        """Each reading's codes that match a pattern."""
        found: dict[int, set[str]] = defaultdict(set)
        for source, rows in self.parts(*tables):
            for name in set(CODE_COLUMNS).intersection(rows.column_names):
                values = distinct(rows[name])
                if matching := values.filter(pc.match_substring_regex(values, like)).to_pylist():
                    found[source].update(matching)
        return dict(found)

    def all_codes(self, *tables: str, like: str = "") -> set[str]:
        return set().union(*self.codes(*tables, like=like).values())

    @cached_property
    def areas(self) -> list[Area]:
        return listed_areas(self.readings)

    @cached_property
    def by_name(self) -> list[Area]:
        """The areas that a file gives by name alone. Those that area_changes speaks of are the user's to join."""
        if not self.codes("area_names", like="[^0-9]"):
            return []
        explained = self.all_codes("area_changes")
        unlisted = (area for area in self.areas if not area.is_listed and area.code not in explained)
        return [area for area in unlisted if is_code_of(area.code, area.name)]

    def occasions(self, area_codes: Collection[str]) -> dict[str, set[Occasion]]:
        """When each of some areas is counted."""
        found: dict[str, set[Occasion]] = defaultdict(set)
        keys = ["area_code", "series", "reference_date", "sex"]
        for _, rows in self.parts("population") if area_codes else ():
            chosen = rows.select(keys).filter(_among(rows, area_codes)).unify_dictionaries()
            for row in chosen.group_by(keys, use_threads=False).aggregate([]).to_pylist():
                sexes = [row["sex"]] if row["sex"] in ("male", "female") else ["male", "female"]
                found[row["area_code"]].update((row["series"], row["reference_date"], sex) for sex in sexes)
        return found

    def replace(
        self, mapping: Mapping[str, str], sources: Iterable[int] | None = None, columns: Sequence[str] = CODE_COLUMNS
    ) -> None:
        """Put new values for old ones, in some readings or in all."""
        if not mapping:
            return
        for reading in self.readings if sources is None else [self.readings[source] for source in sources]:
            for at, (table, rows) in enumerate(reading.parts):
                for name in set(columns).intersection(TABLES[table].names):
                    rows = rows.set_column(rows.column_names.index(name), name, _replaced(rows[name], mapping))
                reading.parts[at] = Part(table, rows)
        self._forget()

    def drop_names(self, table: str, area_codes: Collection[str], sources: Iterable[int] | None = None) -> None:
        """Leave out what a table says of some areas, because another entry says it better."""
        for source in range(len(self.readings)) if sources is None else sources:
            parts = self.readings[source].parts
            for at, part in enumerate(parts):
                if part.table == table and area_codes:
                    parts[at] = Part(table, part.rows.filter(pc.invert(_among(part.rows, area_codes))))
        self._forget()

    def _forget(self) -> None:
        for name in ("areas", "by_name"):
            self.__dict__.pop(name, None)

    def note_each(self, kind: str, messages: Sequence[tuple[str, str]]) -> None:
        """Report matches, each under its area, up to a limit."""
        self.findings += [Finding("info", kind, None, code, message) for code, message in messages[:_MOST_LISTED]]
        if len(messages) > _MOST_LISTED:
            message = f"{len(messages) - _MOST_LISTED:,} more areas are matched likewise."
            self.findings.append(Finding("info", kind, None, None, message))
