"""Timing a call, and a whole build with its CPU time and peak memory."""

import subprocess
import sys
import time
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple, TypeVar

T = TypeVar("T")

# A child's peak memory starts at its parent's, so a small process in between starts the build and reports on it.
_WITH_PEAK_MEMORY = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], stdout=sys.stderr, check=True)
used = resource.getrusage(resource.RUSAGE_CHILDREN)
print(used.ru_maxrss, used.ru_utime + used.ru_stime)
"""


class Cost(NamedTuple):
    seconds: float
    gibibytes: float
    cpu_seconds: float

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
    seconds, run = timed(
        lambda: subprocess.run([sys.executable, "-c", _WITH_PEAK_MEMORY, *command], capture_output=True)
    )
    if run.returncode:
        raise SystemExit(run.stderr.decode())
    peak, cpu_seconds = map(float, run.stdout.split())
    return Cost(seconds, peak / (2**30 if sys.platform == "darwin" else 2**20), cpu_seconds)
