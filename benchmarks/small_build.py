"""A town's build against the least that dbt can do: building a project of one trivial model."""

import statistics
import subprocess
import sys
from pathlib import Path

from benchmarks.measuring import build_cost, timed

_TRIVIAL = {
    "dbt_project.yml": "{name: trivial, profile: trivial, flags: {send_anonymous_usage_stats: false}}",
    "profiles.yml": "trivial: {target: local, outputs: {local: {type: duckdb, path: trivial.duckdb}}}",
    "models/one.sql": "select 1 as one",
}


def measure(town: Path, folder: Path) -> tuple[float, float]:
    """The median seconds of each, in turns, over three runs after a first."""
    (folder / "models").mkdir(parents=True)
    for name, text in _TRIVIAL.items():
        (folder / name).write_text(text, encoding="utf-8")
    dbt = [str(Path(sys.executable).with_name("dbt")), "build"]
    ours, trivial = [], []
    for _ in range(4):
        ours.append(build_cost([town], folder / "town.duckdb").seconds)
        trivial.append(timed(lambda: subprocess.run(dbt, cwd=folder, capture_output=True, check=True))[0])
    return statistics.median(ours[1:]), statistics.median(trivial[1:])
