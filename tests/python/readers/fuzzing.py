"""Seeded fuzzing of the readers: any input gives rows or an input error, within limits on time and memory.

For a longer run, from tests/python: `python -m readers.fuzzing FIRST_SEED COUNT`. It prints each seed that fails.
"""

import contextlib
import gzip
import io
import random
import resource
import signal
import sys
import tempfile
import traceback
import warnings
import zipfile
from pathlib import Path

import pandas as pd

from readers.samples import SAMPLES
from readers.saving import as_csv, as_xls, as_xlsx
from suikei.errors import InputError
from suikei.inputs.collecting import collect
from suikei.inputs.loading import store
from suikei.readers.parsing import ages, codes, dates, numbers, words
from suikei.readers.parsing.age_headings import sex_and_ages
from suikei.readers.parsing.cells import CellError

CPU_SECONDS = 10
MEMORY_BYTES = 6 << 30
CELLS_PER_CASE = 5
STORED_EVERY = 10  # checking and merging the rows costs ten times as much as reading them

ODD_CELLS = [
    *("", " ", "-", "X", "***", ".", "nan", "inf", "1e999", "1e308", "-0", "1,234", "1.234,5", "²", "٣", "①"),
    *("総数", "合計", "男", "男女", "不詳", "(再掲)", "0-4", "85+", "999歳", "0未満", "4-0", "3歳以上", "→", "※", "注"),
    *("令和元年", "令和0年13月32日", "R2.10.1", "9999年", "0000-00-00", "2020年2月末", "2020/2/29", "99999", "2020年"),
    *("00000", "13100", "01695", "\ufffd", "??", "{0}", "{", "'", '"', "\n", "\0", "=1+1", "%", "_", "十丁目", "月"),
    *("9" * 5000, "(" * 300, "(千人)", 0, 1, -1, 0.5, 131, 2020, 43831, 1e15, 1e308, True),
]
PARSERS = (
    *(ages.group, ages.age, dates.date, dates.year, dates.date_in, dates.years_in, numbers.number, numbers.count),
    *(numbers.rate, words.sex, words.series, lambda cell: codes.local_government_code(cell, {})),
    lambda cell: sex_and_ages(str(cell)),
)


def odd_cell(rng):
    cell = rng.choice(ODD_CELLS)
    return cell if rng.random() < 0.7 else f"{cell}{rng.choice(ODD_CELLS)}"[rng.randrange(2) :]


def damaged_rows(rng, rows):
    rows = [list(row) for row in rows]
    for _ in range(rng.choice((1, 1, 1, 2, 3, 8))):
        index = min(rng.randrange(len(rows)), rng.randrange(len(rows)))
        at = min(rng.randrange(len(rows[index]) + 1), rng.randrange(len(rows[index]) + 1))
        cell, other = odd_cell(rng), rng.choice(rng.choice(rng.choice(list(SAMPLES.values()))[:5]) or [""])
        rows = rng.choice(
            [
                *[
                    [*rows[:index], [*rows[index][:at], new, *rows[index][at + 1 :]], *rows[index + 1 :]]
                    for new in (cell, cell, other)
                ],
                [*rows[: index + 1], *([*row[:at], cell, *row[at + 1 :]] for row in rows[index + 1 :])],
                rows[:index] + rows[index + 1 :] or [[]],
                rows[: index + 1],
                rows[: index + 1] + rows[index:],
                [row[:at] + row[at + 1 :] for row in rows],
                [row[: at + 1] + row[at:] for row in rows],
                [row[:at] for row in rows],
                rng.sample(rows, len(rows)),
            ]
        )
    return rows


def damaged_bytes(rng, data):
    data = bytearray(data)
    for _ in range(rng.choice((1, 2, 10))):
        at = rng.randrange(len(data) + 1)
        data[at : at + rng.choice((1, 1, 4, 50))] = rng.choice((rng.randbytes(1), b"\xff" * 4, b"9999", b"", b"\0"))
    return bytes(data[: rng.randrange(len(data) + 1)] if rng.random() < 0.1 else data)


def zipped(members):
    stream = io.BytesIO()
    with zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, data in members.items():
            archive.writestr(zipfile.ZipInfo(name), data, zipfile.ZIP_DEFLATED)
    return stream.getvalue()


def damaged_xml(rng, rows):
    book = zipfile.ZipFile(io.BytesIO(as_xlsx(a=rows)))
    members = {name: book.read(name) for name in book.namelist()}
    name = rng.choice([name for name in members if name.startswith("xl/")])
    return zipped(members | {name: damaged_bytes(rng, members[name])})


def as_parquet(rows):
    frame = pd.DataFrame([dict(enumerate(row)) for row in rows[1:]]).map(str)
    frame.columns = [f"{rows[0][at]}" if at < len(rows[0]) else "" for at in range(frame.shape[1])]
    frame = frame.loc[:, ~frame.columns.duplicated()]
    for name in frame:
        with contextlib.suppress(ValueError, OverflowError):
            frame[name] = frame[name].astype(float)
    return frame.to_parquet()


def case(seed):
    """The bytes of one damaged file."""
    rng = random.Random(seed)
    rows = rng.choice(list(SAMPLES.values()))
    if rng.random() < 0.75:
        save = rng.choices((as_csv, lambda rows: as_xlsx(a=rows), as_parquet), (17, 1, 2))[0]
        return save(damaged_rows(rng, rows))
    savers = (as_csv, as_csv, as_xls, as_xls, as_parquet, lambda rows: as_csv(rows, "utf-16"))
    savers += (lambda rows: gzip.compress(as_csv(rows), mtime=0), lambda rows: zipped({"a.csv": as_csv(rows)}))
    return damaged_xml(rng, rows) if rng.random() < 0.15 else damaged_bytes(rng, rng.choice(savers)(rows))


def try_file(data, folder, is_stored):
    """Load the bytes. Anything but an input error escapes."""
    (folder / "case").write_bytes(data)
    collection = collect([folder / "case"], lambda message: None)
    if is_stored and collection.readings:
        with contextlib.suppress(InputError):
            store(collection, folder / "out", threads=1)


def try_cells(seed):
    rng = random.Random(seed)
    for cell in [odd_cell(rng) for _ in range(CELLS_PER_CASE)]:
        for parser in PARSERS:
            with contextlib.suppress(CellError):
                parser(cell)


def _out_of_time(*_):
    raise TimeoutError


def main(first, count):
    resource.setrlimit(resource.RLIMIT_DATA, (MEMORY_BYTES, MEMORY_BYTES))
    signal.signal(signal.SIGPROF, _out_of_time)
    failures = 0
    warnings.simplefilter("error", RuntimeWarning)
    with tempfile.TemporaryDirectory() as folder:
        for seed in range(first, first + count):
            data = case(seed)
            signal.setitimer(signal.ITIMER_PROF, CPU_SECONDS)
            try:
                try_cells(seed)
                try_file(data, Path(folder), is_stored=seed % STORED_EVERY == 0)
            except Exception as error:
                failures += 1
                place = [frame for frame in traceback.extract_tb(error.__traceback__) if "suikei" in frame.filename][-1]
                print(f"seed {seed}: {Path(place.filename).name}:{place.lineno} {error!r:.150}", flush=True)
    signal.setitimer(signal.ITIMER_PROF, 0)
    print(f"{count} files and {count * CELLS_PER_CASE} cells, {failures} failures")
    return min(failures, 1)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
