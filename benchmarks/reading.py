"""Reading the register's workbooks, against what the workbook library needs just to load their cells."""

import gc
import os
import statistics
import tempfile
from collections.abc import Callable
from pathlib import Path

from python_calamine import CalamineWorkbook

from suikei.inputs import load_inputs

_RUNS = 8


def measure(reference_data: Path) -> tuple[float, float]:
    """CPU seconds of ours and of the library, each the mean of some runs taken in turn.

    Ours goes from the files to the checked input tables on disk, and counts every thread and worker process.
    """
    register = reference_data / "register"
    with tempfile.TemporaryDirectory() as folder:
        runs = [
            (_cpu_seconds(lambda: load_inputs([register], Path(folder))), _cpu_seconds(lambda: _load_cells(register)))
            for _ in range(_RUNS)
        ]
    ours, library = map(statistics.mean, zip(*runs[1:], strict=True))  # the first run pays for imports
    return ours, library


def _load_cells(folder: Path) -> None:
    for path in folder.iterdir():
        book = CalamineWorkbook.from_path(path)
        for name in book.sheet_names:
            book.get_sheet_by_name(name).to_python()


def _cpu_seconds(work: Callable[[], object]) -> float:
    gc.collect()
    before = sum(os.times()[:4])
    work()
    return sum(os.times()[:4]) - before
