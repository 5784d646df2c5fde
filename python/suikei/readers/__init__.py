"""Readers turn a file into rows of the input tables. Each layout is recognised by what a sheet holds."""

from dataclasses import dataclass, field
from typing import Literal

from suikei.errors import InputError, Problem
from suikei.readers.formats.sheets import Sheet
from suikei.readers.generic import own_tables, tidy
from suikei.readers.generic.blocks import Block
from suikei.readers.generic.finding.search import find_blocks
from suikei.readers.generic.notes import Note, apply_note
from suikei.readers.generic.towns import read_blocks
from suikei.readers.japan import (
    census_districts,
    census_estat,
    census_series,
    census_tables,
    code_lists,
    districts,
    ipss_national,
    ipss_regional,
    life_tables,
    mergers,
    mortality_database,
    register,
)
from suikei.readers.reading import Finding, Reading

# The first layout that finds its headings takes the sheet, so the general ones come last.
LAYOUTS = (
    districts.TAKAMATSU,
    districts.OPEN_DATA,
    register.BY_AGE,
    register.FLOWS,
    census_districts.LAYOUT,
    census_series.LAYOUT,
    census_tables.LAYOUT,
    census_estat.LAYOUT,
    ipss_regional.ASSUMPTIONS,
    ipss_regional.BIRTHS,
    ipss_regional.RESULTS,
    ipss_national.TABLE,
    ipss_national.PYRAMID,
    life_tables.LAYOUT,
    mortality_database.LAYOUT,
    mergers.LAYOUT,
    code_lists.MINISTRY,
    code_lists.ESTAT,
    tidy.LAYOUT,
    own_tables.LONG,
    own_tables.WIDE,
)
_SEARCHES = (own_tables.LONG, own_tables.WIDE)


@dataclass
class FileReading:
    """A file's sheets. With neither readings nor problems, the file is in no known layout.

    The `blocks` of a town's tables wait, sheet by sheet, until the file's note is known. `draft` is the note that the
    file would need.
    """

    readings: list[Reading] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)
    blocks: list[list[Block]] = field(default_factory=list)
    skipped: dict[str, bool] = field(default_factory=dict)  # sheets in no known layout, and whether they hold figures
    draft: Note | None = None

    def settle(self, note: Note, *, is_named: bool = True) -> None:
        """Finish the file. Of one that the user has not named, what is hardly a table of residents is passed over."""
        for reading in self.readings:
            apply_note(note, reading)
        if self.blocks:
            town = read_blocks(self.blocks, note)
            has_failed = any(reading.problems for reading in town.readings)
            is_extra = any(part.table != "file_notes" for reading in self.readings for part in reading.parts)
            is_extra &= not any(block.is_listed for blocks in self.blocks for block in blocks)
            if not town.readings or (has_failed and (is_extra or (town.is_doubtful and not is_named))):
                self.skipped |= {str(blocks[0].out.sheet): True for blocks in self.blocks}
            else:
                self.readings += town.readings
                self.draft = town.draft
            self.blocks = []
        for reading in self.readings:
            self.findings += reading.findings
            self.problems += reading.problems
        if self.readings and self.skipped:
            message = f"{self.readings[0].file}: sheets in no known layout are skipped: {', '.join(self.skipped)}."
            severity: Literal["info", "warning"] = "warning" if any(self.skipped.values()) else "info"
            self.findings.append(Finding(severity, "sheet_skipped", None, None, message))


def _read_sheet(sheet: Sheet) -> Reading | list[Block]:
    """An agency's sheet or an input table is read at once. Any other is searched for blocks of people by age."""
    found = ((layout, row) for layout in LAYOUTS if layout not in _SEARCHES and (row := layout.find(sheet)) is not None)
    layout, heading_row = next(found, (None, 0))
    if layout and layout not in (districts.OPEN_DATA, districts.TAKAMATSU):
        reading = Reading(sheet.file, sheet.name, layout.name)
        layout.read(sheet, heading_row, reading)
        if layout is not tidy.LAYOUT:  # which keeps its sound rows, so that they are checked in the same run
            reading.stop_on_problems()
        return reading
    blocks = districts.find_numbered_blocks(sheet, heading_row) if layout is districts.TAKAMATSU else find_blocks(sheet)
    for block in blocks:
        block.out.layout = layout.name if layout else block.out.layout
    if not blocks and (miss := tidy.near_miss(sheet)):
        index, table, missing = miss
        cause = f"It looks like the {table} table, but has no column {missing[0]}"
        raise InputError(Problem(cause, "Add or rename that column", sheet.file, sheet.name, sheet.row_number(index)))
    return blocks


def search_sheets(sheets: list[Sheet]) -> FileReading:
    """Go through every sheet of a file. The result is whole once it is settled."""
    result = FileReading()
    for sheet in sheets:
        sheet.book = sheets
        try:
            found = _read_sheet(sheet)
        except InputError as error:
            result.problems += error.problems
            continue
        if isinstance(found, Reading):
            result.readings.append(found)
        elif found:
            result.blocks.append(found)
        elif any(any(row) for row in sheet.head_keys):
            result.skipped[str(sheet.name)] = any(isinstance(cell, float) for row in sheet.head for cell in row)
    for sheet in sheets:
        sheet.book = ()  # frees the cells at once
    return result


def read_sheets(sheets: list[Sheet]) -> FileReading:
    """Read every sheet of a file that has no note."""
    result = search_sheets(sheets)
    result.settle(Note())
    return result
