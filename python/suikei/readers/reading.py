"""What a reader makes of one sheet: rows for the input tables, findings, and problems."""

import datetime as dt
from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, field
from typing import Any, Literal, NamedTuple, NoReturn, TypeVar

import pyarrow as pa

from suikei.errors import InputError, Problem
from suikei.inputs.tables import TABLES
from suikei.readers.formats.sheets import Sheet
from suikei.readers.parsing.cells import Cell, CellError

MOST_PROBLEMS = 20
_MOST_NAMED = 5

T = TypeVar("T")


def some_of(names: Iterable[str]) -> str:
    """The first few of some names, as a message lists them."""
    distinct = list(dict.fromkeys(names))
    more = len(distinct) - _MOST_NAMED
    return ", ".join(distinct[:_MOST_NAMED]) + (f" and {more:,} more" if more > 0 else "")


class Finding(NamedTuple):
    """Something that was adjusted or skipped, or is suspect."""

    severity: Literal["info", "warning"]
    kind: str
    series: str | None
    area_code: str | None
    message: str


class Part(NamedTuple):
    """Rows of one input table, with a last column `row` that says where in the sheet each came from."""

    table: str
    rows: pa.Table


@dataclass
class Reading:
    """The result for one sheet.

    Where publications give their own figures for the same thing, the lowest `rank` is taken. `as_of` dates the names.
    `hidden` counts, by date, the people whose age is unknown only because their cells are hidden. `printed` has
    the people that the file itself gives for all of its area, by series and date. `hidden_areas` are those that are
    listed at a date, and give no rows because all their ages are hidden.
    """

    file: str
    sheet: str | None
    layout: str
    rank: int = 0
    as_of: dt.date = dt.date.min
    is_skipped: bool = False
    parts: list[Part] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    hidden: Counter[dt.date] = field(default_factory=Counter)
    hidden_areas: set[tuple[str, dt.date]] = field(default_factory=set)
    printed: Counter[tuple[str, dt.date]] = field(default_factory=Counter)

    @property
    def place(self) -> str:
        return f"{self.file}, sheet {self.sheet}" if self.sheet else self.file

    def add(self, table: str, records: Sequence[tuple[Any, ...]]) -> None:
        """Add rows, each with the table's columns and then its row number."""
        if records:
            schema = TABLES[table].schema.append(pa.field("row", pa.int32()))
            self.parts.append(Part(table, pa.table(list(zip(*records, strict=True)), schema=schema)))

    def note(self, kind: str, message: str, series: str | None = None, area_code: str | None = None) -> None:
        self.findings.append(Finding("info", kind, series, area_code, f"{self.place}: {message}."))

    def warn(self, kind: str, message: str, series: str | None = None, area_code: str | None = None) -> None:
        self.findings.append(Finding("warning", kind, series, area_code, f"{self.place}: {message}."))

    def skip(self, reason: str) -> None:
        """Leave out a sheet of a known layout that has nothing to give."""
        self.is_skipped = True
        self.warn("sheet_skipped", f"skipped, as {reason}")

    def problem(self, row: int | None, cause: str, remedy: str) -> None:
        """Record a problem and read on, until there are so many that the rest would only repeat them."""
        if len(self.problems) >= MOST_PROBLEMS:
            self.refuse(row, "There are more problems from here on", "Mend those above and try again")
        self.problems.append(Problem(cause[0].upper() + cause[1:], remedy, self.file, self.sheet, row))

    def refuse(self, row: int | None, cause: str, remedy: str) -> NoReturn:
        """Stop reading the sheet."""
        raise InputError([*self.problems, Problem(cause[0].upper() + cause[1:], remedy, self.file, self.sheet, row)])

    def stop_on_problems(self) -> None:
        if self.problems:
            raise InputError(self.problems)

    def parse(self, parser: Callable[..., T], cell: Cell, row: int, *options: Any) -> T | None:
        """The parsed cell, or None after recording why it cannot be read."""
        try:
            return parser(cell, *options)
        except CellError as error:
            self.problem(row, error.cause, error.remedy)
            return None

    def require(self, parser: Callable[..., T], cell: Cell, row: int, *options: Any) -> T:
        """The parsed cell, without which the rest of the sheet cannot be read."""
        try:
            return parser(cell, *options)
        except CellError as error:
            self.refuse(row, error.cause, error.remedy)


def once_per_file(findings: Iterable[Finding], readings: Iterable[Reading]) -> list[Finding]:
    """The findings without repeats. What is said alike of several sheets of a workbook is said once, of them all."""
    sheets = {reading.place: reading for reading in readings if reading.sheet}
    alike: dict[tuple[str | None, Finding], list[str]] = {}
    for finding in dict.fromkeys(findings):
        place, _, what = finding.message.partition(": ")
        if reading := sheets.get(place):
            alike.setdefault((reading.file, finding._replace(message=what)), []).append(str(reading.sheet))
        else:
            alike[None, finding] = []
    return [
        finding._replace(message=f"{file}, sheet{'s' * (len(names) > 1)} {some_of(names)}: {finding.message}")
        if names
        else finding
        for (file, finding), names in alike.items()
    ]


class Layout(NamedTuple):
    """A file layout. `find` gives the index of its heading row in a sheet, or None if the sheet is something else."""

    name: str
    find: Callable[[Sheet], int | None]
    read: Callable[[Sheet, int, Reading], None]
