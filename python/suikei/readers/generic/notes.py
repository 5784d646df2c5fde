"""`file_notes`: what a user says of a file that does not say it itself."""

import csv
import datetime as dt
import fnmatch
import io
import unicodedata
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import pyarrow as pa
import pyarrow.compute as pc

from suikei.readers.parsing.columns import constant
from suikei.readers.reading import Finding, Part, Reading, some_of


class Note(NamedTuple):
    """The cells of a row of `file_notes`, after the file."""

    reference_date: dt.date | None = None
    municipality_code: str | None = None
    area_code: str | None = None
    area_name: str | None = None
    sex: str | None = None
    series: str | None = None

    def over(self, other: "Note") -> "Note":
        """This note, with its blanks filled from another."""
        return Note(*(own or theirs for own, theirs in zip(self, other, strict=True)))  # type: ignore[arg-type]


HEADINGS = ("file", *Note._fields)


def as_line(cells: Iterable[object]) -> str:
    """A line of CSV, without its end."""
    stream = io.StringIO()
    csv.writer(stream, lineterminator="").writerow(cells)
    return stream.getvalue()


def _plain(path: str) -> str:
    return unicodedata.normalize("NFKC", path).replace("\\", "/").lower().removeprefix("./")


def _matches(file: str, pattern: str) -> bool:
    """A pattern is held against as many of the path's last parts as it has itself."""
    tail = "/".join(file.split("/")[-1 - pattern.count("/") :])
    return tail == pattern or fnmatch.fnmatchcase(tail, pattern)


class Notes:
    """The notes among some readings. Where several fit a file, a name goes before a glob, and a longer one first."""

    def __init__(self, readings: Sequence[Reading]) -> None:
        rows = [
            (reading, row)
            for reading in readings
            for part in reading.parts
            if part.table == "file_notes"
            for row in part.rows.to_pylist()
            if row["file"]
        ]
        rows.sort(key=lambda found: ("*" in found[1]["file"] or "?" in found[1]["file"], -len(found[1]["file"])))
        self._rows = [(_plain(row["file"]), reading, row) for reading, row in rows]
        self._used: set[str] = set()

    def of(self, file: str) -> Note:
        note, file = Note(), _plain(file)
        for pattern, _, row in self._rows:
            if _matches(file, pattern):
                note = note.over(Note(*(row[name] for name in Note._fields)))
                self._used.add(pattern)
        return note

    def unused(self) -> list[Finding]:
        """A warning for each table with rows that fit no file."""
        left: dict[str, list[str]] = {}
        for pattern, reading, row in self._rows:
            if pattern not in self._used:
                left.setdefault(reading.place, []).append(row["file"])
        messages = [
            f"{place}: no input is named {some_of(files)}, so those notes are not used."
            for place, files in left.items()
        ]
        return [Finding("warning", "note_unused", None, None, message) for message in messages]


def warn_of_difference(out: Reading, what: str, noted: object, own: Iterable[object]) -> None:
    said = some_of(sorted(map(str, own)))
    out.warn("note_differs", f"file_notes gives the {what} {noted}, and the file {said}. The note is followed")


def apply_note(note: Note, reading: Reading) -> None:
    """An agency's file or an input table names its areas and sexes. A note may give its people a series or a date."""
    tables = [part.rows for part in reading.parts if part.table == "population"]
    for name, value in (("series", note.series), ("reference_date", note.reference_date)):
        own = {each for rows in tables for each in pc.unique(rows[name]).to_pylist()} if value else set()
        if len(own) > 1:
            reading.warn("note_unused", f"the file has more than one {name}, so that of file_notes is not used")
        elif own - {value}:
            warn_of_difference(reading, name, value, own)
            for at, (table, rows) in enumerate(reading.parts):
                if table == "population":
                    column = constant(value, len(rows)) if isinstance(value, str) else pa.repeat(value, len(rows))
                    reading.parts[at] = Part(table, rows.set_column(rows.column_names.index(name), name, column))
