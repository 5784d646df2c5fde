"""Whole columns at once. Each distinct value is parsed once, so long tables cost no Python per row."""

import itertools
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from typing import Any

import numpy as np
import pyarrow as pa
import pyarrow.compute as pc

from suikei.inputs.tables import Column
from suikei.readers.parsing import ages, cells, codes, dates, numbers, words
from suikei.readers.parsing.cells import Cell, CellError
from suikei.readers.parsing.decimal_marks import mark_of
from suikei.readers.reading import Reading

_EMPTY_WORDS = frozenset(("", "na", "n/a", "#n/a", "null", "none", "nan", "-", "\\n"))
_PARSERS: dict[str, Callable[[Cell], Any]] = {
    "text": cells.name,
    "pattern": cells.text,
    "series": words.series,
    "level": words.level,
    "basis": words.basis,
    "sex": words.sex,
    "sexes": words.sex_or_both,
    "lever": words.lever,
    "age": ages.age,
    "year": dates.year,
}


def encoded(column: pa.Array | pa.ChunkedArray) -> pa.DictionaryArray:
    """The column as its distinct values and an index into them for each row. Null is one of the values."""
    if not pa.types.is_dictionary(column.type):
        if pa.types.is_null(column.type) or pa.types.is_string_view(column.type):
            column = column.cast(pa.string())
        column = pc.dictionary_encode(column)
    if isinstance(column, pa.ChunkedArray):
        column = column.combine_chunks()
    values = pa.concat_arrays([column.dictionary, pa.nulls(1, column.dictionary.type)])
    indices = column.indices.cast(pa.int32()).fill_null(len(values) - 1)
    return pa.DictionaryArray.from_arrays(indices, values, safe=False)


def constant(value: str, length: int) -> pa.DictionaryArray:
    return pa.DictionaryArray.from_arrays(np.zeros(length, np.int8), [value], safe=False)


def plain_figures(column: pa.Array | pa.ChunkedArray, spec: Column) -> pa.Array | pa.ChunkedArray | None:
    """The column as doubles, if it holds nothing but numbers that can be read in one way only."""
    is_text = pa.types.is_string(column.type)
    if not (is_text or pa.types.is_integer(column.type) or pa.types.is_floating(column.type)) or column.null_count:
        return None
    with suppress(pa.ArrowInvalid):
        figures = column.cast(pa.float64())
        may_be_grouped = is_text and spec.kind == "count" and pc.any(pc.match_substring(column, ".")).as_py()
        if pc.all(pc.is_finite(figures)).as_py() and not may_be_grouped:
            return figures
    return None


class ColumnParser:
    """Parses the columns of one table, and reports each bad value at the first row that has it."""

    def __init__(self, out: Reading, rows: np.ndarray, standard: dict[str, str], has_semicolons: bool) -> None:
        self._out = out
        self._rows = rows
        self._standard = standard
        self._has_semicolons = has_semicolons
        self.is_sound = np.ones(len(rows), bool)

    def _parser(self, spec: Column, values: list[Cell]) -> Callable[[Cell], Any]:
        if spec.kind == "code":
            return partial(codes.any_code, standard=self._standard)
        if spec.kind == "municipality":
            return partial(codes.local_government_code, standard=codes.standard_codes(values))
        if spec.kind == "date":
            note_missing_days(self._out, values)
            return partial(dates.date, order=dates.day_order(values))
        if spec.kind in ("count", "number"):
            mark = mark_of(values, self._out, are_counts=spec.kind == "count", has_semicolons=self._has_semicolons)
            return partial(numbers.number, mark=mark)
        numbered = words.numbered_sexes(values) if spec.kind == "sex" else {}
        if numbered and words.BOTH not in numbered.values():
            self._out.warn("sexes_numbered", words.NUMBERED_SEXES)
            return lambda cell: numbered.get(cell) or words.sex(cell)
        return _PARSERS[spec.kind]

    def parse(self, column: pa.DictionaryArray, spec: Column) -> pa.Array:
        indices = column.indices.to_numpy()
        is_used = np.zeros(len(column.dictionary), bool)
        is_used[indices] = True
        values = column.dictionary.to_pylist()
        parser = self._parser(spec, list(itertools.compress(values, is_used)))
        parsed: list[Any] = [None] * len(values)
        for index in np.flatnonzero(is_used).tolist():
            try:
                parsed[index] = _parse(values[index], spec, parser)
            except CellError as error:
                self.is_sound &= indices != index
                rows = self._rows[indices == index]
                self._out.problem(int(rows[0]), f"In column {spec.name}, {error.among(len(rows))}", error.remedy)
                if isinstance(error, numbers.AmbiguousMarkError):
                    self._out.stop_on_problems()
        if spec.type != pa.string():
            return pa.array(parsed, spec.type).take(column.indices)
        distinct = pa.array(parsed, pa.string()).dictionary_encode()
        narrow = distinct.indices.cast(pa.int8() if len(distinct.dictionary) < 128 else pa.int32())
        return pa.DictionaryArray.from_arrays(narrow.take(column.indices), distinct.dictionary, safe=False)


def _parse(value: Cell, spec: Column, parser: Callable[[Cell], Any]) -> Any:
    if spec.nullable:
        word = cells.key(value)
        # pandas writes a missing age as NaN, but a figure that is NaN is a failed calculation.
        is_failed = word == "nan" and spec.kind == "number"
        is_all = spec.kind == "sex" and words.sex_label(value) == words.BOTH
        is_unknown = spec.kind == "age" and ages.label(value) == ages.UNKNOWN
        if (word in _EMPTY_WORDS and not is_failed) or is_all or is_unknown:
            return "observed" if spec.kind == "basis" else None
    elif not cells.text(value):
        raise CellError("the cell is empty", "Fill it in, or delete the row")
    return parser(value)


def note_missing_days(out: Reading, values: list[Cell]) -> None:
    """Say which day is taken for dates that give none."""
    partial_date = next((value for value in values if dates.lacks_day(value)), None)
    if partial_date is not None:
        with suppress(CellError):
            taken = dates.date(partial_date)
            out.warn("day_assumed", f"dates give no day, so {cells.shown(partial_date)} is read as {taken}, and so on")
