"""A grid of cells, from a workbook, a text file or Parquet. Rows are counted from 0 here and from 1 in messages."""

import csv
import io
import itertools
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from functools import cached_property

import pyarrow as pa
import pyarrow.csv
import pyarrow.parquet

from suikei.errors import InputError, Problem
from suikei.readers.formats import limits
from suikei.readers.parsing.cells import Cell, key, text

HEAD_ROWS = 40
_HEAD_CHARACTERS = 1 << 18

Row = list[Cell]


def _padded(rows: list[Row], file: str) -> list[Row]:
    width = max(map(len, rows), default=0)
    limits.enforce(width, limits.COLUMNS, "columns", file)
    limits.enforce(width * len(rows), limits.CELLS, "cells", file)
    for row in rows:
        row.extend([""] * (width - len(row)))
    return rows


class Sheet:
    """A sheet of a workbook. All rows have the same length."""

    has_semicolons = False
    book: Sequence["Sheet"] = ()  # all the sheets of its workbook

    def __init__(self, file: str, name: str | None, rows: list[Row]) -> None:
        self.file = file
        self.name = name
        self.head = rows[:HEAD_ROWS]
        self._rows = rows

    @property
    def rows(self) -> list[Row]:
        return self._rows

    @cached_property
    def head_keys(self) -> list[list[str]]:
        """The first rows, where titles and headings are looked for, as `key`s."""
        return [[key(cell)[: limits.CHARACTERS] for cell in row] for row in self.head]

    def title(self, heading_row: int) -> str:
        """All that stands above the headings, as one `key`."""
        return "|".join(cell for row in self.head_keys[:heading_row] for cell in row if cell)

    def row_number(self, index: int) -> int:
        return index + 1

    def column(self, heading_row: int, index: int) -> pa.Array | pa.ChunkedArray:
        """The cells of a column below its heading."""
        cells = (row[index] for row in itertools.islice(self.rows, heading_row + 1, None))
        return pa.array([cell if isinstance(cell, str) else text(cell) for cell in cells], pa.string())

    def width(self, heading_row: int) -> int:
        return len(self.rows[heading_row])


class TextSheet(Sheet):
    """Delimited text. It is split into Python cells only if a reader asks for `rows`."""

    def __init__(self, file: str, content: str) -> None:
        self.file = file
        self.name = None
        self._content = content
        start = content[:_HEAD_CHARACTERS]
        declared = re.match(r'"?sep=(.)"?[\r\n]', start)
        self._delimiter = declared[1] if declared and declared[1] in ",;\t|" else self._likeliest_delimiter(start)
        self.has_semicolons = self._delimiter == ";"
        try:
            head = list(itertools.islice(self._split(start), HEAD_ROWS))
        except csv.Error:
            head = []
        self.head = _padded([row[: limits.COLUMNS] for row in head], file)
        self._grids: dict[int, pa.Table | None] = {}

    @staticmethod
    def _likeliest_delimiter(start: str) -> str:
        lines = re.sub(r'"[^"]*"', "", start).splitlines()[:HEAD_ROWS]
        # Commas also stand inside figures, so only lines that have no other delimiter speak for them.
        votes = {mark: sum(line.count(mark) >= 2 for line in lines) for mark in "\t;|"}
        votes[","] = sum("," in line and not any(line.count(mark) >= 2 for mark in "\t;|") for line in lines)
        best = max(votes, key=votes.__getitem__)
        return best if votes[best] else ","

    def _split(self, content: str) -> Iterator[Row]:
        return csv.reader(io.StringIO(content, newline=""), delimiter=self._delimiter, skipinitialspace=True)

    @cached_property
    def rows(self) -> list[Row]:
        size = self._content.count(self._delimiter) + self._content.count("\n") + self._content.count("\r")
        limits.enforce(size, limits.CELLS, "cells", self.file)
        rows: list[Row] = []
        try:
            rows.extend(self._split(self._content))
        except csv.Error as error:
            cause = f"The text cannot be split into cells ({error})"
            raise InputError(Problem(cause, "Close the quotation mark", self.file, row=len(rows) + 1)) from error
        return _padded(rows, self.file)

    def _grid(self, heading_row: int) -> pa.Table | None:
        """The rows below the headings through Arrow's parser, unless some are longer or shorter than the others."""
        if heading_row not in self._grids:
            self._grids[heading_row] = None
            above = list(itertools.islice(self._split(self._content[:_HEAD_CHARACTERS]), heading_row + 1))
            limits.enforce(len(above[-1]), limits.COLUMNS, "columns", self.file)
            limits.enforce(self._content.count("\n"), limits.ROWS, "rows", self.file)
            names = [str(index) for index in range(len(above[-1]))]
            if self._delimiter + ' "' not in self._content and not any(
                "\n" in c or "\r" in c for r in above for c in r
            ):
                with suppress(pa.ArrowInvalid):
                    self._grids[heading_row] = pyarrow.csv.read_csv(
                        pa.BufferReader(self._content.encode(errors="replace")),
                        pyarrow.csv.ReadOptions(skip_rows=heading_row + 1, column_names=names),
                        pyarrow.csv.ParseOptions(
                            delimiter=self._delimiter, newlines_in_values=True, ignore_empty_lines=False
                        ),
                        pyarrow.csv.ConvertOptions(column_types=dict.fromkeys(names, pa.string())),
                    )
        return self._grids[heading_row]

    def column(self, heading_row: int, index: int) -> pa.Array | pa.ChunkedArray:
        grid = self._grid(heading_row)
        return super().column(heading_row, index) if grid is None else grid.column(index)

    def width(self, heading_row: int) -> int:
        grid = self._grid(heading_row)
        return super().width(heading_row) if grid is None else grid.num_columns


class ParquetSheet(Sheet):
    """A Parquet file, with its column names as the first row. Columns are read one at a time."""

    def __init__(self, file: str, data: bytes) -> None:
        self.file = file
        self.name = None
        with self._refusing_damage():
            schema = pyarrow.parquet.read_schema(pa.BufferReader(data))
            words = [field.name for field in schema if field.type in (pa.string(), pa.large_string())]
            self._parquet = pyarrow.parquet.ParquetFile(pa.BufferReader(data), read_dictionary=words)
            self.head = [schema.names]
        limits.enforce(len(schema), limits.COLUMNS, "columns", file)
        limits.enforce(self._parquet.metadata.num_rows, limits.ROWS, "rows", file)

    @contextmanager
    def _refusing_damage(self) -> Iterator[None]:
        try:
            yield
        except (pa.ArrowException, OSError, ValueError, OverflowError, KeyError) as error:
            cause = f"The Parquet file is truncated or damaged ({str(error).strip()[:120]})"
            raise InputError(Problem(cause, "Write or download it again", self.file)) from error

    @cached_property
    def rows(self) -> list[Row]:
        limits.enforce(self._parquet.metadata.num_rows * self.width(0), limits.CELLS, "cells", self.file)
        with self._refusing_damage():
            columns = [self.column(0, index).to_pylist() for index in range(self.width(0))]
        return [self.head[0], *map(list, zip(*columns, strict=True))]

    def row_number(self, index: int) -> int:
        return index

    def column(self, heading_row: int, index: int) -> pa.ChunkedArray:
        with self._refusing_damage():
            column = self._parquet.read([self.head[0][index]]).column(0)
            column.validate(full=True)
            if len(column) != self._parquet.metadata.num_rows:
                raise ValueError("its columns differ in length")
            return column

    def width(self, heading_row: int) -> int:
        return len(self.head[0])


class Excerpt(Sheet):
    """Cells gathered from a sheet into a plain grid, whose rows keep the numbers that they had there."""

    def __init__(self, sheet: Sheet, rows: list[Row], origins: list[int]) -> None:
        super().__init__(sheet.file, sheet.name, rows)
        self.has_semicolons = sheet.has_semicolons
        self._numbers = [sheet.row_number(index) for index in origins]

    def row_number(self, index: int) -> int:
        return self._numbers[index]
