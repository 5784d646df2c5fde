"""Builds that are killed, starved, raced and read from. The published file is never harmed."""

import json
import resource
import shutil
import signal
import subprocess
import sys

import duckdb
import pytest

from suikei.errors import BuildError
from suikei.warehouse import dbt_build
from suikei.warehouse.build import build
from suikei.warehouse.opening import open_warehouse
from support import ROOT, population_rows, suikei, write_tables

ODD_NAME = 'it\'s "{{ 人口 }}" {% x %} [a]*'


@pytest.fixture
def job(tmp_path, demo_path):
    """A folder with inputs, and the demo published in it."""
    folder = tmp_path / ODD_NAME
    tables = {year: population_rows("town", "01202", f"{year}-10-01", [100] * 21) for year in ("2015", "2020")}
    write_tables(folder / "in", **tables, lonely=population_rows("lonely", "01202", "2020-10-01", [100] * 21))
    shutil.copy(demo_path, folder / "suikei.duckdb")
    return folder


def started(job, stage):
    """A build that has just logged `stage`."""
    command = [sys.executable, "-m", "suikei", "build", "in", "--set", "methods=ccr"]
    process = subprocess.Popen(command, cwd=job, stderr=subprocess.PIPE, stdout=subprocess.DEVNULL, encoding="utf-8")
    assert any(stage in line for line in process.stderr)
    return process


def contents(job):
    return sorted(path.name for path in job.iterdir())


def is_unharmed(job, demo_path):
    return (job / "suikei.duckdb").read_bytes() == demo_path.read_bytes()


@pytest.mark.parametrize("stage", ["Checking the inputs", "Building int_counted_vectors", "Publishing"])
def test_a_killed_build_leaves_the_file_and_the_next_clears_up(job, demo_path, stage):
    with started(job, stage) as process:
        process.kill()
    if stage == "Publishing" and not is_unharmed(job, demo_path):
        # The rename came before the kill, so the new warehouse is whole.
        with open_warehouse(job / "suikei.duckdb") as published:
            assert published.execute("select count(*) from marts.dim_series").fetchall()[0] == (2,)
        return
    assert is_unharmed(job, demo_path)
    assert ".suikei.duckdb.building" in contents(job)
    assert suikei("build", "missing", cwd=job).returncode == 2
    assert contents(job) == ["in", "suikei.duckdb"]


def test_a_second_build_is_refused_and_a_stopped_one_clears_up(job, demo_path):
    with started(job, "Building") as first:
        first.send_signal(signal.SIGSTOP)
        same, other = (suikei("build", "missing", "--out", out, cwd=job) for out in ("suikei.duckdb", "other.duckdb"))
        still_there = contents(job)
        first.send_signal(signal.SIGCONT)
        first.terminate()
        log = first.stderr.read()
    assert (same.returncode, "Another build is writing" in same.stderr) == (1, True)
    assert "no such file" in other.stderr
    assert ".suikei.duckdb.building" in still_there
    assert (first.returncode, "Traceback" in log) == (130, False)
    assert is_unharmed(job, demo_path)
    assert contents(job) == ["in", "suikei.duckdb"]


@pytest.mark.parametrize("room", [500, 200_000, 4_000_000])
def test_a_full_disk_leaves_the_file(job, demo_path, room):
    # No file may grow past `room` bytes. That stops the inputs, dbt's own files and the warehouse in turn.
    result = suikei("build", "in", cwd=job, preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (room, room)))
    assert (result.returncode, "Traceback" in result.stderr) == (1, False), result.stderr[-2000:]
    assert "File too large" in result.stderr or "the disk has room" in result.stderr
    assert is_unharmed(job, demo_path)
    assert contents(job) == ["in", "suikei.duckdb"]


def test_a_failed_test_or_model_leaves_the_file(job, demo_path, tmp_path, monkeypatch):
    project = tmp_path / "project"
    (project / "tests" / "dbt").mkdir(parents=True)
    (project / "tests" / "dbt" / "never_holds.sql").write_text("select 1 as failure")
    (project / "models" / "intermediate").mkdir(parents=True)
    (project / "models" / "intermediate" / "never_runs.py").write_text("def model(dbt, session):\n    return 1 / 0\n")
    for name in ("dbt_project.yml", "profiles.yml"):
        shutil.copy(ROOT / name, project)
    monkeypatch.setattr(dbt_build, "PROJECT_DIR", project)
    with pytest.raises(BuildError, match="never_holds failed on 1 rows") as failure:
        build([job / "in"], job / "suikei.duckdb")
    assert "division by zero" in str(failure.value)
    assert "Traceback" not in str(failure.value)
    assert is_unharmed(job, demo_path)


def test_a_scheduled_build_publishes_under_an_open_client_and_then_rests(job):
    (job / "job.yml").write_text(
        "paths: [in]\nout: suikei.duckdb\nif_changed: true\njson: true\nsteps: 2\nthreads: 1\n"
    )
    command = ("build", "--settings", job / "job.yml", "--set", "methods=ccr")
    # Open for writing, which is the strongest lock that a client can hold.
    with duckdb.connect(job / "suikei.duckdb") as client:
        first = suikei(*command)
        assert first.returncode == 0, first.stderr[-2000:]
        assert client.execute("select is_demo from marts.dim_build").fetchall()[0] == (True,)

    summary = json.loads(first.stdout)
    assert summary["status"] == "built"
    assert {series["series"]: series["projected_to"] for series in summary["series"]} == {
        "lonely": None,
        "town": "2030-10-01",
    }
    assert "mortality" in next(mart["needs"] for mart in summary["marts"] if mart["mart"] == "fct_life_tables")
    assert any("lonely" in example for kind in summary["findings"] for example in kind["examples"])
    assert "\x1b" not in first.stderr
    with open_warehouse(job / "suikei.duckdb") as published:
        assert ("steps", "2") in published.sql("from marts.dim_settings").fetchall()
        assert json.loads(suikei(*command).stdout)["status"] == "unchanged"
    assert contents(job) == ["in", "job.yml", "suikei.duckdb"]

    # Another setting or another byte of input starts a build, which here ends at once on the bad value.
    assert suikei(*command, "--set", "scenarios=unknown").returncode == 2
    (job / "in" / "2020.csv").write_text((job / "in" / "2020.csv").read_text().replace(",100\n", ",-100\n"))
    assert suikei(*command).returncode == 2
