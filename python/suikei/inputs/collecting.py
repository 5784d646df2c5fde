"""Reading every file once, and keeping account of what each was taken for."""

import gc
from collections import deque
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import closing, contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from suikei.errors import InputError, Problem
from suikei.inputs.death_rates import divide_deaths
from suikei.inputs.files import InputFile, find_files
from suikei.inputs.places import match_places
from suikei.inputs.unknown_ages import check_unknown_ages
from suikei.readers import FileReading, search_sheets
from suikei.readers.formats.documents import open_sheets
from suikei.readers.formats.sheets import Sheet
from suikei.readers.formats.workbooks import WorkbookLoader
from suikei.readers.generic.notes import Note, Notes
from suikei.readers.reading import Finding, Reading

_FILES_AHEAD = 2
_LAYOUT_REMEDY = (
    "Pass an agency's file as downloaded, or a table with columns for area, date, sex, age and population; "
    "docs/inputs.md lists the layouts"
)


class Source(NamedTuple):
    """A file that was read. `rows` counts what it gave to `tables`, which are comma-separated."""

    file: str
    layout: str
    sha256: str
    rows: int
    tables: str


@dataclass
class Collection:
    readings: list[Reading] = field(default_factory=list)
    files: list[tuple[str, str, list[Reading]]] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    drafts: dict[str, Note] = field(default_factory=dict)  # the notes that files would need
    _waiting: list[tuple[str, str, bool, FileReading]] = field(default_factory=list)

    @property
    def sources(self) -> list[Source]:
        sources = []
        for name, sha256, readings in self.files:
            parts = [part for reading in readings for part in reading.parts if part.table != "area_names"]
            layouts = ", ".join(dict.fromkeys(reading.layout for reading in readings))
            tables = ",".join(sorted({part.table for part in parts}))
            sources.append(Source(name, layouts, sha256, sum(len(part.rows) for part in parts), tables))
        return sources

    def add(self, file: InputFile, sheets: Future[list[Sheet]]) -> bool:
        """Go through a file, and say whether it was meant as an input."""
        try:
            result = search_sheets(sheets.result())
        except InputError as error:
            result = FileReading(problems=error.problems)
        if file.data == b"" and file.named:
            result.problems.append(Problem("The file is empty", _LAYOUT_REMEDY, file.name))
        self._waiting.append((file.name, file.sha256, file.named, result))
        return bool(result.readings or result.problems or result.blocks) and file.data != b""

    def settle(self) -> None:
        """Finish each file with its note, which may have come after it."""
        notes = Notes([reading for *_, result in self._waiting for reading in result.readings])
        for name, sha256, is_named, result in self._waiting:
            result.settle(notes.of(name), is_named=is_named)
            self.problems += result.problems
            self.findings += result.findings
            self.readings += result.readings
            if result.draft:
                self.drafts[name] = result.draft
            if result.readings and not result.problems:
                self.files.append((name, sha256, result.readings))
            elif is_named and not result.problems:
                self.problems.append(Problem("The file is in an unknown layout", _LAYOUT_REMEDY, name))
            elif not result.problems:
                message = f"{name}: skipped, as it is in no known layout."
                self.findings.append(Finding("warning", "file_skipped", None, None, message))
        self._waiting = []
        self.findings += notes.unused()


def _open(file: InputFile | Problem, loader: WorkbookLoader) -> list[Sheet]:
    return [] if isinstance(file, Problem) or file.data is None else open_sheets(file.name, file.data, loader)


def _opened(paths: Sequence[Path]) -> Iterator[tuple[InputFile | Problem, Future[list[Sheet]]]]:
    """Each file with its sheets. The next files are opened while one is being read."""
    waiting: deque[tuple[InputFile | Problem, Future[list[Sheet]]]] = deque()
    with closing(WorkbookLoader()) as loader, ThreadPoolExecutor(1) as pool:
        for file in find_files(paths):
            waiting.append((file, pool.submit(_open, file, loader)))
            if len(waiting) > _FILES_AHEAD:
                yield waiting.popleft()
        while waiting:
            yield waiting.popleft()


@contextmanager
def _collector_paused() -> Iterator[None]:
    """Cells form no cycles, and searching millions of them for some would take as long as reading them."""
    was_enabled = gc.isenabled()
    gc.disable()
    try:
        yield
    finally:
        if was_enabled:
            gc.enable()


@_collector_paused()
def collect(paths: Sequence[Path], progress: Callable[[str], None]) -> Collection:
    collection = Collection()
    seen: dict[str, str] = {}
    for file, sheets in _opened(paths):
        if isinstance(file, Problem):
            collection.problems.append(file)
        elif file.sha256 not in seen:
            progress(f"Reading {file.name}")
            if collection.add(file, sheets):
                seen[file.sha256] = file.name
        elif seen[file.sha256] != file.name:
            message = f"{file.name}: the same file as {seen[file.sha256]}, so it counts once."
            collection.findings.append(Finding("info", "repeated_file", None, None, message))
    collection.settle()
    for _, _, readings in collection.files:
        findings, problems = check_unknown_ages(readings)
        collection.findings += findings
        collection.problems += problems
    collection.findings += divide_deaths(collection.readings)
    collection.findings += match_places(collection.readings)
    if paths and not collection.readings and not collection.problems:
        collection.problems.append(
            Problem("No file there is in a known layout", _LAYOUT_REMEDY, ", ".join(map(str, paths)))
        )
    return collection
