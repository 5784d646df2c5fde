"""Readers turn a file into rows of the input tables. Each layout is recognised by what a sheet holds."""

from dataclasses import dataclass, field

from suikei.errors import InputError, Problem
from suikei.readers.formats.sheets import Sheet
from suikei.readers.generic import own_tables, tidy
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


@dataclass
class FileReading:
    """A file's sheets. With neither readings nor problems, the file is in no known layout."""

    readings: list[Reading] = field(default_factory=list)
    problems: list[Problem] = field(default_factory=list)
    findings: list[Finding] = field(default_factory=list)


def _read_sheet(sheet: Sheet) -> Reading | None:
    for layout in LAYOUTS:
        heading_row = layout.find(sheet)
        if heading_row is not None:
            reading = Reading(sheet.file, sheet.name, layout.name)
            layout.read(sheet, heading_row, reading)
            if layout is not tidy.LAYOUT:  # which keeps its sound rows, so that they are checked in the same run
                reading.stop_on_problems()
            return reading
    if miss := tidy.near_miss(sheet):
        index, table, missing = miss
        cause = f"It looks like the {table} table, but has no column {missing[0]}"
        raise InputError(Problem(cause, "Add or rename that column", sheet.file, sheet.name, sheet.row_number(index)))
    return None


def read_sheets(sheets: list[Sheet]) -> FileReading:
    """Read every sheet of a file."""
    result = FileReading()
    skipped = []
    for sheet in sheets:
        sheet.book = sheets
        try:
            if reading := _read_sheet(sheet):
                result.readings.append(reading)
                result.findings += reading.findings
                result.problems += reading.problems
            elif any(any(row) for row in sheet.head_keys):
                skipped.append(sheet)
        except InputError as error:
            result.problems += error.problems
    for sheet in sheets:
        sheet.book = ()  # frees the cells at once
    if result.readings and skipped:
        names = ", ".join(str(sheet.name) for sheet in skipped)
        message = f"{skipped[0].file}: sheets in no known layout are skipped: {names}."
        has_figures = any(isinstance(cell, float) for sheet in skipped for row in sheet.head for cell in row)
        result.findings.append(Finding("warning" if has_figures else "info", "sheet_skipped", None, None, message))
    return result
