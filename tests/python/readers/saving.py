"""Saving rows as files, and loading files as a build does."""

import csv
import io

import pyarrow.parquet
import pytest
import xlsxwriter
import xlwt

from suikei.errors import InputError
from suikei.inputs import TABLES, load_inputs
from suikei.inputs.collecting import collect


def as_csv(rows, encoding="utf-8", **dialect):
    text = io.StringIO()
    csv.writer(text, **dialect).writerows(rows)
    return text.getvalue().encode(encoding)


def as_xlsx(**sheets):
    stream = io.BytesIO()
    with xlsxwriter.Workbook(stream, {"in_memory": True, "default_date_format": "yyyy/m/d"}) as book:
        for name, rows in sheets.items():
            sheet = book.add_worksheet(name)
            for index, row in enumerate(rows):
                sheet.write_row(index, 0, row)
    return stream.getvalue()


def as_xls(rows):
    book, stream = xlwt.Workbook(), io.BytesIO()
    sheet = book.add_sheet("Sheet1")
    for index, row in enumerate(rows):
        for at, cell in enumerate(row):
            sheet.write(index, at, cell)
    book.save(stream)
    return stream.getvalue()


def changed(rows, row, column, value):
    """A copy with another value in one cell. Rows are numbered as in messages, from 1."""
    copy = [list(each) for each in rows]
    copy[row - 1][column] = value
    return copy


def save(folder, *contents):
    """Write each content, bytes or rows, as 1.csv, 2.csv and so on: the name says nothing of what a file holds."""
    folder.mkdir(parents=True, exist_ok=True)
    paths = [folder / f"{number}.csv" for number in range(1, len(contents) + 1)]
    for path, content in zip(paths, contents, strict=True):
        path.write_bytes(content if isinstance(content, bytes) else as_csv(content))
    return paths


def rows_read(folder, *contents):
    """The sorted rows of each table, as the readers give them before files are merged."""
    collection = collect(save(folder, *contents), lambda message: None)
    assert not collection.problems, "\n".join(map(str, collection.problems))
    tables = {}
    for part in (part for reading in collection.readings for part in reading.parts):
        tables.setdefault(part.table, []).extend(tuple(row.values())[:-1] for row in part.rows.to_pylist())
    return {name: sorted(rows, key=repr) for name, rows in tables.items()}


def load_paths(folder, paths):
    """Every input table as a frame, with dates as text."""
    load_inputs(paths, folder / "out")
    frames = {name: pyarrow.parquet.read_table(folder / "out" / f"{name}.parquet").to_pandas() for name in TABLES}
    for name, table in TABLES.items():
        frames[name] = frames[name].astype({column.name: str for column in table.columns if column.kind == "date"})
    return frames


def load(folder, *contents):
    return load_paths(folder, save(folder, *contents))


def refusal(folder, *contents):
    """The message with which the contents are refused."""
    with pytest.raises(InputError) as caught:
        load(folder, *contents)
    return str(caught.value)


def totals(frames, *keys):
    return frames["population"].groupby(list(keys)).population.sum().to_dict()


def messages(frames, kind):
    return frames["findings"].query("kind == @kind").message.tolist()
