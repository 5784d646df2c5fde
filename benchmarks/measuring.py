"""Timing a call, and a whole build with its peak memory."""

import os
import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

T = TypeVar("T")


class Cost(NamedTuple):
    seconds: float
    gibibytes: float

    def __str__(self) -> str:
        return f"{self.seconds:.1f} s, {self.gibibytes:.2f} GiB"


def timed(work: Callable[[], T]) -> tuple[float, T]:
    started = time.perf_counter()
    result = work()
    return time.perf_counter() - started, result


def build_cost(paths: Sequence[Path], out: Path, **settings: str) -> Cost:
    """Run `suikei build` as a user would, start-up included."""
    command = [sys.executable, "-m", "suikei", "build", *map(str, paths), "--out", str(out)]
    command += [f"--set={name}={value}" for name, value in settings.items()]
    log = out.with_suffix(".log")
    started = time.perf_counter()
    with log.open("w") as stream:
        _, status, usage = os.wait4(subprocess.Popen(command, stdout=stream, stderr=stream).pid, 0)
    if status:
        raise SystemExit(log.read_text(encoding="utf-8"))
    return Cost(time.perf_counter() - started, usage.ru_maxrss / (2**30 if sys.platform == "darwin" else 2**20))
